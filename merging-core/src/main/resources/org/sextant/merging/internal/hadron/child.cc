// The program that Sextant starts, once for each thread, to complete its events with Pythia 8.3. Sextant compiles it
// on first use. It reads the beams and settings, and then answers each showered event with a whole one.
#include <signal.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <sstream>

#ifdef __linux__
#include <sys/prctl.h>
#else
#include <chrono>
#include <thread>
#endif

#include "handoff.h"
#include "wire.h"

namespace {

using namespace sextant;

// A child that waits sees its input close when Sextant dies. This also ends one that is busy, or stuck.
void endWithParent() {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#else
  std::thread([parent = getppid()] {
    while (getppid() == parent) std::this_thread::sleep_for(std::chrono::milliseconds(200));
    _exit(1);
  }).detach();
#endif
}

// Pythia reads an SLHA card only from a file. This one has no name, so it cannot be left behind.
std::string namelessFileWith(const std::string& text) {
  const char* folder = std::getenv("TMPDIR");
  std::string name = std::string(folder && *folder ? folder : "/tmp") + "/sextant-slha-XXXXXX";
  const int descriptor = mkstemp(&name[0]);
  if (descriptor < 0 || unlink(name.c_str()) != 0 || !writeAll(descriptor, text)) {
    throw std::runtime_error("cannot write the SLHA card to " + name + ": " + std::strerror(errno));
  }
  lseek(descriptor, 0, SEEK_SET);
  return "/dev/fd/" + std::to_string(descriptor);
}

// Keeps what Pythia prints while it lives.
class Transcript {
 public:
  ~Transcript() { std::cout.rdbuf(original); }

  std::string take() {
    const std::string text = stream.str();
    stream.str("");
    return text;
  }

 private:
  std::ostringstream stream;
  std::streambuf* original = std::cout.rdbuf(stream.rdbuf());
};

// Applies the card and the settings, starts Pythia, and puts the outcome in the reply.
bool setUp(Handoff& handoff, Request& request, Reply& reply) {
  Transcript transcript;
  const std::string card = request.text();
  if (!card.empty()) handoff.read("SLHA:file = " + namelessFileWith(card));
  for (int i = 0, count = request.integer(); i < count; i++) {
    transcript.take();
    if (!handoff.read(request.text())) {
      reply.start(Reply::rejected).integer(i).text(transcript.take());
      return false;
    }
    if (const std::string objection = handoff.objection(); !objection.empty()) {
      reply.start(Reply::refused).integer(i).text(objection);
      return false;
    }
  }
  if (!handoff.start()) {
    reply.start(Reply::failed).text(handoff.errors());
    return false;
  }
  reply.start(Reply::done);
  return true;
}

Beam readBeam(Request& request) { return {request.integer(), request.real()}; }

void readEvent(Request& request, ShoweredEvent& event) {
  event.seed = request.seed();
  event.bornScale = request.real();
  event.lines.resize(request.integer());
  for (Line& p : event.lines) {
    for (int* field : {&p.idPart, &p.statusPart, &p.mother1Part, &p.mother2Part, &p.col1Part, &p.col2Part}) {
      *field = request.integer();
    }
    for (double* field : {&p.pxPart, &p.pyPart, &p.pzPart, &p.ePart, &p.mPart, &p.tauPart, &p.spinPart}) {
      *field = request.real();
    }
  }
}

// All the integers come first and then all the reals, so that GraphReader.java can take each kind in one copy. Entry 0
// stands for the whole system and is left out, so the particles count from 0 here and from 1 in Pythia.
void writeEvent(const Pythia8::Event& event, Reply& reply) {
  static std::vector<std::int32_t> integers;
  static std::vector<double> reals;
  integers.clear();
  reals.clear();
  for (int i = 1; i < event.size(); i++) {
    const Pythia8::Particle& p = event[i];
    integers.insert(integers.end(), {p.id(), p.statusHepMC(), p.col(), p.acol()});
    reals.insert(reals.end(), {p.px(), p.py(), p.pz(), p.e(), p.m(), p.pol()});
    if (i > 3 && p.mother1() > 0 && p.mother1() == event[i - 1].mother1() && p.mother2() == event[i - 1].mother2()) {
      integers.push_back(-1);  // the same mothers as the particle before, and so the same vertex
      continue;
    }
    reals.insert(reals.end(), {p.xProd(), p.yProd(), p.zProd(), p.tProd()});
    std::vector<int> mothers = p.motherList();
    mothers.erase(std::remove(mothers.begin(), mothers.end(), 0), mothers.end());
    integers.push_back(mothers.size());
    for (int mother : mothers) integers.push_back(mother - 1);
  }
  reply.start(Reply::done).integer(event.size() - 1).array(integers).array(reals);
}

int serve(Reply& reply) {
  Request request;
  if (!request.receive()) return 0;
  Handoff handoff(Beams{readBeam(request), readBeam(request), request.integer() != 0});
  const bool ready = setUp(handoff, request, reply);
  if (!reply.send() || !ready) return 1;
  for (ShoweredEvent event; request.receive();) {
    readEvent(request, event);
    if (const Pythia8::Event* whole = handoff.complete(event)) {
      writeEvent(*whole, reply);
    } else {
      reply.start(Reply::failed).text(handoff.errors());
    }
    if (!reply.send()) return 1;
  }
  return 0;
}

}  // namespace

int main() {
  endWithParent();
  signal(SIGINT, SIG_IGN);  // Ctrl-C reaches the whole process group, and it is for Sextant to answer.
  // Replies get a descriptor of their own, so that nothing which Pythia prints can end up among them.
  Reply reply(dup(STDOUT_FILENO));
  dup2(STDERR_FILENO, STDOUT_FILENO);
  try {
    return serve(reply);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
