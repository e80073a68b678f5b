// A showered event, and how it is offered to Pythia so that none of its partons radiates again.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "Pythia8/Pythia.h"

namespace sextant {

// Les Houches lines. Mothers count from 1, and the first two lines are the incoming particles.
using Line = Pythia8::LHAParticle;
using Lines = std::vector<Line>;

struct Beam {
  int id;
  double energy;  // GeV
};

struct Beams {
  Beam a, b;

  // Whether both incoming particles are colourless and leave no remnant for Pythia to make.
  bool pointLike;

  double collisionEnergy() const { return 2 * std::sqrt(a.energy * b.energy); }
};

struct ShoweredEvent {
  std::uint64_t seed;
  double bornScale;  // GeV; it matters only if the Born has nothing but light partons and photons
  Lines lines;
};

inline Pythia8::Vec4 momentum(const Line& line) { return {line.pxPart, line.pyPart, line.pzPart, line.ePart}; }

inline bool isLepton(int id) { return std::abs(id) >= 11 && std::abs(id) <= 16; }

inline bool isFinalLepton(const Line& line) { return line.statusPart == 1 && isLepton(line.idPart); }

inline bool comesFromADecay(const Line& line) { return line.mother1Part > 2; }

// The Z or W that can decay to these two particles, with at least one of them charged; else 0.
inline int bosonOf(const Line& a, const Line& b) {
  if (!isFinalLepton(a) || !isFinalLepton(b) || a.mother1Part != b.mother1Part || a.idPart % 2 == 0) return 0;
  if (b.idPart == -a.idPart) return 23;
  const int sign = a.idPart > 0 ? 1 : -1;
  return b.idPart == -a.idPart - sign ? -24 * sign : 0;
}

inline bool comesFromATwoBodyDecay(const Line& line, const Lines& lines) {
  const auto isSibling = [&](const Line& other) { return other.mother1Part == line.mother1Part; };
  return comesFromADecay(line) && std::count_if(lines.begin(), lines.end(), isSibling) == 2;
}

// Gives each lepton pair that lacks a mother of its own a Z or W, the pairs nearest to a pole first. Photons then take
// their recoil from within the pair. Otherwise a lepton from a W recoils against a quark, which changes the W's mass.
inline void addLeptonMothers(Lines& lines) {
  struct Pair {
    double offPole;
    int boson;
    std::size_t a, b;
  };
  std::vector<Pair> pairs;
  for (std::size_t a = 0; a < lines.size(); a++) {
    for (std::size_t b = 0; b < lines.size(); b++) {
      const int boson = bosonOf(lines[a], lines[b]);
      if (boson == 0 || comesFromATwoBodyDecay(lines[a], lines)) continue;
      const double mass = (momentum(lines[a]) + momentum(lines[b])).mCalc();
      pairs.push_back({std::abs(mass - (boson == 23 ? 91.19 : 80.4)), boson, a, b});
    }
  }
  std::stable_sort(pairs.begin(), pairs.end(), [](const Pair& x, const Pair& y) { return x.offPole < y.offPole; });
  std::vector<bool> paired(lines.size());
  for (const Pair& pair : pairs) {
    if (paired[pair.a] || paired[pair.b]) continue;
    const Pythia8::Vec4 p = momentum(lines[pair.a]) + momentum(lines[pair.b]);
    const int mother1 = lines[pair.a].mother1Part, mother2 = lines[pair.a].mother2Part;
    lines.emplace_back(pair.boson, 2, mother1, mother2, 0, 0, p.px(), p.py(), p.pz(), p.e(), p.mCalc(), 0, 9, -1);
    for (std::size_t i : {pair.a, pair.b}) {
      paired[i] = true;
      lines[i].mother1Part = lines[i].mother2Part = static_cast<int>(lines.size());
    }
  }
}

// Against a hadron, a lepton beam enters whole. If the event took less from it, the rest flies on along the beam: a photon if the lepton
// itself collided, and the lepton if its photon did.
inline void addLeptonRemnant(Lines& lines, int side, const Beam& beam) {
  Line& incoming = lines[side];
  const double rest = beam.energy - incoming.ePart, direction = side == 0 ? 1 : -1;
  if (!isLepton(beam.id) || rest < 1e-8 * beam.energy) return;
  const int id = incoming.idPart == beam.id ? 22 : beam.id;
  incoming.idPart = beam.id;
  incoming.ePart += rest;
  incoming.pzPart += direction * rest;
  lines.emplace_back(id, 1, 1, 2, 0, 0, 0, 0, direction * rest, rest, 0, 0, 9, 0);
}

// From the input's frame to that of the two incoming particles, in which the first moves along +z.
inline Pythia8::RotBstMatrix toCollisionFrame(const Lines& lines) {
  Pythia8::RotBstMatrix matrix;
  matrix.toCMframe(momentum(lines[0]), momentum(lines[1]));
  return matrix;
}

inline void moveToCollisionFrame(Lines& lines) {
  const Pythia8::RotBstMatrix matrix = toCollisionFrame(lines);
  for (Line& line : lines) {
    Pythia8::Vec4 p = momentum(line);
    p.rotbst(matrix);
    line.pxPart = p.px();
    line.pyPart = p.py();
    line.pzPart = p.pz();
    line.ePart = p.e();
  }
}

// Whether a further scattering could have made this Born. Showering does not change the answer.
inline bool looksLikeAScattering(const Lines& lines) {
  return std::all_of(lines.begin(), lines.end(), [](const Line& line) {
    return std::abs(line.idPart) <= 5 || line.idPart == 21 || line.idPart == 22;
  });
}

// Offers Pythia one event, once. So Pythia cannot pass over it unnoticed, as it does with a file's.
class OneEvent : public Pythia8::LHAup {
 public:
  explicit OneEvent(const Beams& beams) : beams(beams) {}

  void offer(const ShoweredEvent& event) {
    // The further scatterings start at the event's scale. One harder than a Born of its own kind would be the Born.
    setProcess(1, 1, looksLikeAScattering(event.lines) ? event.bornScale : beams.collisionEnergy());
    Lines lines = event.lines;
    addLeptonMothers(lines);
    if (beams.pointLike) {
      moveToCollisionFrame(lines);
    } else {
      addLeptonRemnant(lines, 0, beams.a);
      addLeptonRemnant(lines, 1, beams.b);
    }
    for (Line& line : lines) {
      // At scale 0 a particle does not radiate. At -1 Pythia chooses: the mother's mass.
      line.scalePart = isFinalLepton(line) && comesFromADecay(line) ? -1 : 0;
      addParticle(line);
    }
    waiting = true;
  }

  bool setInit() override {
    // Neutrinos stand in for point-like beams. They leave no remnants, and have energy to spare for any event.
    setBeamA(beams.pointLike ? 16 : beams.a.id, beams.pointLike ? beams.collisionEnergy() : beams.a.energy);
    setBeamB(beams.pointLike ? -16 : beams.b.id, beams.pointLike ? beams.collisionEnergy() : beams.b.energy);
    setStrategy(3);  // Weights and cross sections stay with Sextant.
    addProcess(1);
    return true;
  }

  bool setEvent(int) override { return std::exchange(waiting, false); }

 private:
  Beams beams;
  bool waiting = false;
};

}  // namespace sextant
