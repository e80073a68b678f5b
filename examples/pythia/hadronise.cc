// Passes a Les Houches file through Pythia 8.3, counts the events that are lost, and can write HepMC3.
//
//   g++ -O2 hadronise.cc $(pythia8-config --cxxflags --libs) -lHepMC3 -o hadronise
//   ./hadronise hadronise.cmnd events.lhe [hadrons.hepmc]
//
// It exits with 1 if 0.1% of the events or more are lost.
#include <cstdio>
#include <memory>
#include <string>

#include "Pythia8/Pythia.h"
#include "Pythia8Plugins/HepMC3.h"

int main(int argc, char** argv) {
  if (argc != 3 && argc != 4) {
    std::fprintf(stderr, "usage: hadronise SETTINGS.cmnd EVENTS.lhe [HADRONS.hepmc]\n");
    return 2;
  }
  Pythia8::Pythia pythia;
  if (!pythia.readFile(argv[1])) return 1;
  pythia.settings.word("Beams:LHEF", argv[2]);
  if (!pythia.init()) return 1;
  std::unique_ptr<Pythia8::Pythia8ToHepMC> output;
  if (argc == 4) output.reset(new Pythia8::Pythia8ToHepMC(argv[3]));

  long hadronised = 0;
  long kept = 0;
  for (int failuresInARow = 0; failuresInARow < 100 && !pythia.info.atEndOfFile();) {
    if (!pythia.next()) {
      failuresInARow++;
      continue;
    }
    failuresInARow = 0;
    hadronised++;
    if (pythia.info.mergingWeight() == 0) continue;  // Pythia's own merging, if it is on, has vetoed the event.
    kept++;
    if (output && !output->writeNextEvent(pythia)) return 1;
  }
  pythia.stat();

  // Pythia may pass over an event without failing, so the losses follow from the events that it read.
  const long read = pythia.info.nTried();
  const long lost = read - hadronised;
  std::printf("read %ld, hadronised %ld, lost %ld, cross section %.6g pb, kept %ld\n", read, hadronised, lost,
              1e9 * pythia.info.sigmaGen(), kept);
  return pythia.info.atEndOfFile() && 1000 * lost < read ? 0 : 1;
}
