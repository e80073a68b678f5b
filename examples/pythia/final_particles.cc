// Passes Les Houches files through Pythia 8.3, and writes short HepMC3 events: the final particles, the b hadrons, and
// the hadrons and taus that decay to leptons or photons. That is what `sextant validate --hadron-level` needs, and it
// also works for Vincia's events.
//
//   g++ -O2 -std=c++17 final_particles.cc $(pythia8-config --cxxflags --libs) -o final_particles
//   ./final_particles OUT.hepmc SETTINGS.cmnd... ['Setting = value'...] EVENTS.lhe...
//
// The files' cross sections add up. A file that is named N times is read N times, each with 1/N of its weight.
#include <algorithm>
#include <charconv>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

#include "Pythia8/Pythia.h"

namespace {

using Words = std::vector<std::string>;

struct Output {
  std::ofstream file;
  long events = 0;
  double crossSection = 0;
  double variance = 0;
};

bool endsWith(const std::string& text, const std::string& end) {
  return text.size() >= end.size() && text.compare(text.size() - end.size(), end.size(), end) == 0;
}

long countEvents(const std::string& name) {
  std::ifstream file(name);
  long count = 0;
  for (std::string line; std::getline(file, line);) count += line.find("</event>") != std::string::npos;
  return count;
}

bool isBHadron(const Pythia8::Particle& particle) {
  return particle.isHadron() && (particle.idAbs() / 100 % 10 == 5 || particle.idAbs() / 1000 % 10 == 5);
}

void appendParticle(std::string& text, int number, int vertex, const Pythia8::Particle& particle, int status) {
  text += "P " + std::to_string(number) + ' ' + std::to_string(vertex) + ' ' + std::to_string(particle.id());
  for (double value : {particle.px(), particle.py(), particle.pz(), particle.e(), particle.m()}) {
    char digits[32];
    text += ' ';
    text.append(digits, std::to_chars(digits, digits + sizeof digits, static_cast<float>(value)).ptr);
  }
  text += ' ' + std::to_string(status) + '\n';
}

// A lepton or photon is prompt unless it comes from such a decay.
bool decaysToLeptonOrPhoton(const Pythia8::Event& event, int i) {
  if (event[i].isFinal() || !(event[i].isHadron() || event[i].idAbs() == 15) || event[i].statusHepMC() != 2) return false;
  const std::vector<int> products = event[i].daughterList();
  return std::any_of(products.begin(), products.end(),
                     [&](int k) { return event[k].isFinal() && (event[k].isLepton() || event[k].id() == 22); });
}

// One vertex joins the beams to all whose mother is not listed. The last event's cross section is that of the whole file.
void write(Output& output, const Pythia8::Event& event, double weight) {
  std::string text;
  appendParticle(text, 1, 0, event[1], 4);
  appendParticle(text, 2, 0, event[2], 4);
  text += "V -1 0 [1,2]\n";
  int count = 2, vertices = 1;
  std::vector<int> numberOfMother(event.size());
  for (int i = 3; i < event.size(); i++) {
    const bool final = event[i].isFinal();
    const bool mother = decaysToLeptonOrPhoton(event, i);
    if (!final && !mother && !isBHadron(event[i])) continue;
    const int parent = final ? numberOfMother[event[i].mother1()] : 0;
    appendParticle(text, ++count, parent > 0 ? parent : -1, event[i], final ? 1 : 2);
    if (mother) numberOfMother[i] = count;
    vertices += mother;
  }
  output.crossSection += weight;
  output.variance += weight * weight;
  output.file << "E " << ++output.events << ' ' << vertices << ' ' << count << "\nU GEV MM\nW " << weight
              << "\nA 0 GenCrossSection " << output.crossSection << ' ' << std::sqrt(output.variance) << " -1 -1\n"
              << text;
}

bool process(Output& output, const Words& settings, const std::string& name, long passes, int seed) {
  Pythia8::Pythia pythia("", false);
  pythia.readString("Random:setSeed = on");
  pythia.readString("Random:seed = " + std::to_string(seed));
  for (const std::string& word : settings) {
    if (!(endsWith(word, ".cmnd") ? pythia.readFile(word) : pythia.readString(word))) return false;
  }
  pythia.settings.word("Beams:LHEF", name);
  if (!pythia.init()) return false;

  const long events = countEvents(name);
  double declared = 0;
  for (int i = 0; i < pythia.info.nProcessesLHEF(); i++) declared += pythia.info.sigmaLHEF(i);
  long written = 0;
  for (long calls = 0; calls <= events && !pythia.info.atEndOfFile(); calls++) {
    if (!pythia.next()) continue;
    // With strategy 4 the mean weight is the cross section in pb; otherwise the weights are one.
    const double unit = std::abs(pythia.info.lhaStrategy()) == 4 ? 1 : declared;
    const double weight = unit * pythia.info.weight() * pythia.info.mergingWeight() / (events * passes);
    if (weight == 0) continue;
    write(output, pythia.event, weight);
    written++;
  }
  pythia.stat();
  std::printf("%s: wrote %ld of %ld events; %.6g pb so far\n", name.c_str(), written, events, output.crossSection);
  return true;
}

}  // namespace

int main(int argc, char** argv) {
  Words settings, files;
  for (int i = 2; i < argc; i++) (endsWith(argv[i], ".lhe") ? files : settings).push_back(argv[i]);
  if (files.empty() || !endsWith(argv[1], ".hepmc")) {
    std::fprintf(stderr, "usage: final_particles OUT.hepmc SETTINGS.cmnd... ['Setting = value'...] EVENTS.lhe...\n");
    return 2;
  }
  Output output;
  output.file.open(argv[1]);
  output.file << "HepMC::Version 3.01.02\nHepMC::Asciiv3-START_EVENT_LISTING\n";
  int seed = 0;
  for (const std::string& name : files) {
    if (!output.file || !process(output, settings, name, std::count(files.begin(), files.end(), name), ++seed)) {
      std::fprintf(stderr, "could not pass %s on to %s\n", name.c_str(), argv[1]);
      return 1;
    }
  }
  output.file << "HepMC::Asciiv3-END_EVENT_LISTING\n" << std::flush;
  return output.file ? 0 : 1;
}
