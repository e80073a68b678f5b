// Reads a HepMC3 Asciiv3 file with the HepMC3 library and checks every event.
//
//   g++ -std=c++17 check_hepmc.cc -lHepMC3 -o check_hepmc
//   check_hepmc FILE            (for gzip: check_hepmc <(zcat FILE))
//
// Prints a summary. The exit status is 1 for a faulty file and 2 for wrong usage.

#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/ReaderAscii.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <map>
#include <stdexcept>
#include <string>
#include <unordered_set>

namespace {

using HepMC3::GenEvent;

constexpr int kFinal = 1;
constexpr int kDecayed = 2;
constexpr int kBeam = 4;
constexpr int kHardIncoming = 21;
constexpr int kResonance = 22;
constexpr int kShowerIncoming = 41;
// Relative to the incoming energy. Les Houches input is itself balanced to only 8 to 11 digits.
constexpr double kImbalanceTolerance = 1e-6;

struct Summary {
  long events = 0;
  double sumOfWeights = 0;
  double crossSection = 0;
  double crossSectionError = 0;
  double worstImbalance = 0;
};

void require(bool condition, const std::string& fault) {
  if (!condition) throw std::runtime_error(fault);
}

// What enters the showered event: a parton after the shower, or a colourless particle as it enters the hard process.
bool entersShower(const HepMC3::ConstGenParticlePtr& particle) {
  return particle->status() == kShowerIncoming ||
         (particle->status() == kHardIncoming && particle->parents().front()->status() == kBeam);
}

double distance(const HepMC3::FourVector& a, const HepMC3::FourVector& b) {
  return (a - b).p3mod() + std::abs(a.e() - b.e());
}

void checkBeams(const GenEvent& event) {
  int beams = 0;
  for (const auto& particle : event.particles()) {
    const auto origin = particle->production_vertex();
    const bool produced = origin && !origin->particles_in().empty();
    const bool beam = particle->status() == kBeam;
    require(beam != produced, "the beams, and only they, must lack a production vertex");
    require((particle->status() == kFinal) == !particle->end_vertex(), "only final particles may lack an end vertex");
    beams += beam;
  }
  require(beams == 2, "there are " + std::to_string(beams) + " beams");
}

double imbalance(const GenEvent& event) {
  HepMC3::FourVector in, out;
  for (const auto& particle : event.particles()) {
    if (entersShower(particle)) in += particle->momentum();
    // What a beam gives up beside the collision, such as a photon, is in no balance.
    if (particle->status() == kFinal && particle->parents().front()->status() != kBeam) out += particle->momentum();
  }
  const HepMC3::FourVector d = out - in;
  require(std::isfinite(d.px() + d.py() + d.pz() + d.e()), "a momentum is not finite");
  return std::max({std::abs(d.px()), std::abs(d.py()), std::abs(d.pz()), std::abs(d.e())}) / in.e();
}

// Each tag starts once and ends once; an incoming colour counts as an outgoing anticolour.
void checkColours(const GenEvent& event) {
  std::map<int, std::pair<int, int>> ends;
  for (const auto& particle : event.particles()) {
    if (particle->status() != kFinal && !entersShower(particle)) continue;
    for (const bool colour : {true, false}) {
      const auto tag = event.attribute<HepMC3::IntAttribute>(colour ? "flow1" : "flow2", particle->id());
      if (!tag) continue;
      auto& count = ends[tag->value()];
      ++(colour == (particle->status() == kFinal) ? count.first : count.second);
    }
  }
  for (const auto& [tag, count] : ends) {
    require(count.first == 1 && count.second == 1, "colour tag " + std::to_string(tag) + " is not paired");
  }
}

// The hard collision conserves momentum, and so does the decay of each resonance's last copy.
void checkVertices(const GenEvent& event) {
  for (const auto& vertex : event.vertices()) {
    const auto& first = vertex->particles_in().front();
    const bool hard = first->status() == kHardIncoming;
    bool decays = first->status() == kDecayed || first->status() == kResonance || first->status() > kShowerIncoming;
    HepMC3::FourVector in, out;
    for (const auto& particle : vertex->particles_in()) in += particle->momentum();
    for (const auto& particle : vertex->particles_out()) {
      out += particle->momentum();
      decays = decays && particle->pid() != first->pid();
    }
    const bool balances = distance(in, out) <= kImbalanceTolerance * in.e();
    require(!hard || balances, "the hard process does not balance");
    require(!decays || balances, "a resonance does not balance its products");
  }
}

void checkEvent(GenEvent& event, Summary& summary) {
  checkBeams(event);
  checkColours(event);
  checkVertices(event);
  const double relative = imbalance(event);
  require(relative <= kImbalanceTolerance, "the final state does not balance the incoming particles");
  require(event.momentum_unit() == HepMC3::Units::GEV, "momenta are not in GeV");
  require(event.weights().size() == event.run_info()->weight_names().size(), "weights and names differ in number");
  const auto sigma = event.cross_section();
  require(sigma != nullptr, "there is no cross section");
  summary.worstImbalance = std::max(summary.worstImbalance, relative);
  summary.sumOfWeights += event.weight("Weight");
  summary.crossSection = sigma->xsec();
  summary.crossSectionError = sigma->xsec_err();
  ++summary.events;
}

// Counts the events and looks for the footer as the text passes, since the library stops at a faulty event as it does
// at the end of the file.
class WatchedFile : public std::streambuf {
 public:
  explicit WatchedFile(const char* name) : file_(name) { require(file_.good(), "cannot be opened"); }
  long events = 0;
  bool complete = false;

 protected:
  int_type underflow() override {
    if (!std::getline(file_, line_)) return traits_type::eof();
    events += line_.rfind("E ", 0) == 0;
    if (!line_.empty()) complete = line_ == "HepMC::Asciiv3-END_EVENT_LISTING";
    line_ += '\n';
    setg(line_.data(), line_.data(), line_.data() + line_.size());
    return traits_type::to_int_type(line_[0]);
  }

 private:
  std::ifstream file_;
  std::string line_;
};

void checkFile(const char* name, Summary& summary) {
  WatchedFile file(name);
  std::istream stream(&file);
  HepMC3::ReaderAscii reader(stream);
  std::unordered_set<int> numbers;
  GenEvent event;
  while (!reader.failed() && reader.read_event(event) && !event.particles().empty()) {
    require(numbers.insert(event.event_number()).second, "the event number was used before");
    checkEvent(event, summary);
  }
  require(summary.events == file.events, "the library could not read the event");
  require(file.complete, "the file has no footer");
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fprintf(stderr, "usage: check_hepmc FILE\n");
    return 2;
  }
  Summary summary;
  try {
    checkFile(argv[1], summary);
  } catch (const std::exception& fault) {
    std::fprintf(stderr, "%s: after %ld good events: %s\n", argv[1], summary.events, fault.what());
    return 1;
  }
  std::printf("events %ld\nsum_of_weights %.15g\n", summary.events, summary.sumOfWeights);
  std::printf("cross_section_pb %.15g\nerror_pb %.15g\n", summary.crossSection, summary.crossSectionError);
  std::printf("worst_relative_imbalance %.3g\n", summary.worstImbalance);
  return 0;
}
