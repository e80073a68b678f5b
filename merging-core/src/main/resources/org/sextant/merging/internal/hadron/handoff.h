// Turns showered events into whole ones, through the public interface of Pythia 8.3.
#pragma once

#include <cmath>
#include <memory>
#include <random>
#include <string>

#include "Pythia8/Pythia.h"
#include "showered_event.h"

namespace sextant {

// Pythia's own generator has under 10^9 seeds, so the events of a long run would share streams.
struct Random : Pythia8::RndmEngine {
  std::mt19937_64 bits;
  double flat() override { return ((bits() >> 12) + 0.5) * 0x1p-52; }
};

class Handoff {
 public:
  explicit Handoff(const Beams& beams) : pointLike(beams.pointLike), input(std::make_shared<OneEvent>(beams)) {
    pythia.readString("Beams:frameType = 5");
    // The event's scale starts the further scatterings, and each particle's own scale starts its shower.
    pythia.readString("MultipartonInteractions:pTmaxMatch = 1");
    pythia.readString("SpaceShower:pTmaxMatch = 1");
    pythia.readString("TimeShower:pTmaxMatch = 1");
  }

  // Returns whether Pythia accepts this line of a settings file.
  bool read(const std::string& setting) { return pythia.readString(setting); }

  // What is wrong with the settings so far, or nothing. It asks Pythia for the values, so no spelling gets past it.
  std::string objection() {
    Pythia8::Settings& settings = pythia.settings;
    if (settings.mode("SpaceShower:pTmaxMatch") != 1 || settings.mode("TimeShower:pTmaxMatch") != 1 ||
        settings.mode("PartonShowers:model") != 1 || isOn("Beams:setProductionScalesFromLHEF")) {
      return "would shower the hard system twice";
    }
    if (isOn("Merging:do") || isOn("JetMatching:merge")) return "would merge events that are already merged";
    if (isOn("UncertaintyBands:doVariations") || isOn("Enhancements:doEnhance")) {
      return "would give the events weights of Pythia's, and the weights stay with Sextant";
    }
    if (settings.mode("Beams:frameType") != 5 || settings.word("Beams:LHEF") != "void" ||
        !settings.flag("ProcessLevel:all") || settings.hasHardProc() || isOn("SoftQCD:")) {
      return "would have Pythia take other events than Sextant's";
    }
    return "";
  }

  bool start() {
    if (pointLike) pythia.readString("Check:event = off");  // It would hold the event against the stand-in beams.
    pythia.setLHAupPtr(input);
    pythia.setRndmEnginePtr(random);  // Start-up draws numbers too, and the same ones in every process.
    return pythia.init();
  }

  // The whole event, valid until the next call, or null if Pythia fails on it. It depends on no earlier event.
  const Pythia8::Event* complete(const ShoweredEvent& event) {
    random->bits.seed(event.seed);
    pythia.logger.errorReset();
    for (int attempt = 0; attempt < attempts; attempt++) {
      input->offer(event);
      if (!pythia.next()) continue;
      if (pythia.event.size() < 3) {
        pythia.logger.errorMsg("the whole event", "it is empty");
        continue;
      }
      if (pointLike) restoreCollision(event.lines);
      if (conservesMomentumAndCharge()) return &pythia.event;
    }
    return nullptr;
  }

  // Pythia's errors since the start, or in the last event, one to a line.
  std::string errors() const {
    std::string text;
    for (const auto& message : pythia.logger) {
      if (message.first.rfind("Abort", 0) == 0 || message.first.rfind("Error", 0) == 0) text += message.first + '\n';
    }
    return text;
  }

 private:
  static constexpr int attempts = 3;

  // Of the beams' energy. Pythia's own check lets a hundred times as much pass, and can be turned off.
  static constexpr double tolerance = 1e-6;

  // Whether any switch whose name starts with this text is on that is off by default.
  bool isOn(const std::string& start) {
    for (const auto& [name, flag] : pythia.settings.getFlagMap(start)) {
      if (name.rfind(Pythia8::toLower(start), 0) == 0 && flag.valNow && !flag.valDefault) return true;
    }
    return false;
  }

  // Takes the event back to the input's frame, and makes the incoming particles its beams.
  void restoreCollision(const Lines& lines) {
    pythia.event.rotbst(toCollisionFrame(lines).inverse());
    for (int side : {0, 1}) {
      Pythia8::Particle& beam = pythia.event[1 + side];
      beam.id(lines[side].idPart);
      beam.p(momentum(lines[side]));
      beam.m(lines[side].mPart);
    }
  }

  bool conservesMomentumAndCharge() {
    const Pythia8::Event& event = pythia.event;
    Pythia8::Vec4 p = event[1].p() + event[2].p();
    const double limit = tolerance * p.e();
    int charge = event[1].chargeType() + event[2].chargeType();
    for (int i = 3; i < event.size(); i++) {
      if (!event[i].isFinal()) continue;
      p -= event[i].p();
      charge -= event[i].chargeType();
    }
    if (charge == 0 && std::abs(p.px()) + std::abs(p.py()) + std::abs(p.pz()) + std::abs(p.e()) < limit) return true;
    pythia.logger.errorMsg("the whole event", "momentum or charge is not conserved");
    return false;
  }

  Pythia8::Pythia pythia{"", false};  // It finds its data by PYTHIA8DATA, which Sextant sets.
  bool pointLike;
  std::shared_ptr<OneEvent> input;
  std::shared_ptr<Random> random = std::make_shared<Random>();
};

}  // namespace sextant
