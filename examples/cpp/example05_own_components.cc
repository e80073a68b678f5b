// Merges one event many times from C++, with the caller's own densities, coupling, merging-scale measure and random
// numbers. It prints what Example04OwnComponents.java prints. docs/library.md says how to build it.

#include <sextant.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace {

// A toy with three flavours and no evolution.
double xf(void *, int id, double x, double) {
  if (id == 21) return 2 * std::pow(x, -0.2) * std::pow(1 - x, 5);
  double valence = id == 1 || id == 2 ? id * std::sqrt(x) * std::pow(1 - x, 3) : 0;
  return std::abs(id) > 3 ? 0 : valence + 0.15 * std::pow(x, -0.2) * std::pow(1 - x, 7);
}

// One loop, five flavours, and Lambda = 0.2 GeV.
double alphaS(void *, double mu2) { return 12 * M_PI / (23 * std::log(mu2 / 0.04)); }

bool isJet(const sextant_particle &p) { return p.status == 1 && (p.colour != 0 || p.anticolour != 0); }

// The least of the final partons' transverse momenta and pair masses.
double softest(void *, const sextant_particle *event, int n) {
  double least = INFINITY;
  for (const sextant_particle *p = event; p < event + n; p++) {
    if (!isJet(*p)) continue;
    least = std::min(least, std::hypot(p->px, p->py));
    for (const sextant_particle *q = event; q < p; q++) {
      double mass2 = 2 * (p->e * q->e - p->px * q->px - p->py * q->py - p->pz * q->pz);
      if (isJet(*q)) least = std::min(least, std::sqrt(std::max(0.0, mass2)));
    }
  }
  return least;
}

// SplitMix64, whose state comes as the user's pointer.
uint64_t randomBits(void *state) {
  uint64_t z = *static_cast<uint64_t *>(state) += 0x9e3779b97f4a7c15;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return z ^ z >> 31;
}

// u g > e+ ve d at 13 TeV: id, status, mother, colour, anticolour, helicity, px, py, pz, energy, mass, restart scale.
const std::vector<sextant_particle> wPlusJet = {
    {2, -1, 0, 502, 0, 0, 0, 0, 1061.5257246, 1061.5257246, 0, 0},
    {21, -1, 0, 501, 502, 0, 0, 0, -16.477104109, 16.477104109, 0, 0},
    {-11, 1, 1, 0, 0, 0, 43.755759649, 29.996531137, 242.68599504, 248.41668739, 0, 0},
    {12, 1, 1, 0, 0, 0, 6.5638242147, 22.868937051, 716.50193027, 716.89684624, 0, 0},
    {1, 1, 1, 501, 0, 0, -50.319583864, -52.865468187, 85.860695141, 112.68929504, 0, 0}};

void check(int status, const sextant_engine &engine) {
  if (status == 0) return;
  std::fprintf(stderr, "sextant: %s\n", engine.message);
  std::exit(1);
}

sextant_result run(sextant_engine &engine, sextant_task task) {
  const double scale = 80.419, coupling = 0.1327867;
  sextant_result result;
  check(sextant_process(&engine, task, wPlusJet.data(), wPlusJet.size(), scale, coupling, &result), engine);
  return result;
}

}  // namespace

int main(int argc, char **argv) {
  if (argc != 2) {
    std::fprintf(stderr, "usage: %s PATH/sextant.jar\n", argv[0]);
    return 2;
  }
  const char *options[] = {"--process", "p p > e+ ve", "--merging-scale", "20", "--max-jets", "2", nullptr};
  uint64_t seed = 42;
  sextant_settings settings = {};
  settings.options = options;
  settings.beam_id[0] = settings.beam_id[1] = 2212;
  settings.beam_energy[0] = settings.beam_energy[1] = 6500;
  settings.user = &seed;
  settings.xf = xf;
  settings.alpha_s = alphaS;
  settings.measure = softest;
  settings.random_bits = randomBits;
  sextant_engine engine;
  check(sextant_open(&engine, argv[1], &settings), engine);

  sextant_result history = run(engine, SEXTANT_HISTORY);
  std::printf("%s at pT = %.3f GeV, coupling factor %.4f, PDF factor %.4f\n", history.steps[0].kind,
              history.steps[0].pt, history.coupling_factor, history.pdf_factor);

  const int times = 1000;
  double weights = 0;
  int kept = 0, particles = 0;
  for (int n = 0; n < times; n++) {
    sextant_result result = run(engine, SEXTANT_MERGE);
    weights += result.weight;
    if (result.fate == SEXTANT_KEPT) {
      kept++;
      particles += result.n_particles;
    }
  }
  std::printf("mean weight %.4f, %d kept with %d particles\n", weights / times, kept, particles);

  sextant_result stopped = run(engine, SEXTANT_WEIGH);
  while (stopped.fate != SEXTANT_KEPT) stopped = run(engine, SEXTANT_WEIGH);
  std::printf("another shower would go on from %.3f GeV\n", stopped.particles[0].restart_scale);

  sextant_close(&engine);
}
