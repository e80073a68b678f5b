/* Checks what the C++ example does not reach: that sextant.h is C, its failures, and engines on several threads. */

#include <math.h>
#include <pthread.h>
#include <sextant.h>
#include <stdlib.h>

#define REQUIRE(condition) \
  ((condition) ? (void)0 : (fprintf(stderr, "line %d fails; the message is: %s\n", __LINE__, engine.message), exit(1)))

static const char *jar;
static const char *const options[] = {"--process", "e+ e- > j j", "--seed", "7", NULL};
static const sextant_particle born[] = {{-11, -1, 0, 0, 0, 0, 0, 0, 50, 50, 0, 0},
                                        {11, -1, 0, 0, 0, 0, 0, 0, -50, 50, 0, 0},
                                        {1, 1, 1, 501, 0, 0, 30, 0, 40, 50, 0, 0},
                                        {-1, 1, 1, 0, 501, 0, -30, 0, -40, 50, 0, 0}};

static int open_with(sextant_engine *engine, const char *class_path, const char *const *words) {
  sextant_settings settings = {.options = words, .beam_id = {-11, 11}, .beam_energy = {50, 50}};
  return sextant_open(engine, class_path, &settings);
}

/* Showers the Born, clusters each result back to it, and counts the branchings. */
static void *shower(void *branchings) {
  sextant_engine engine;
  sextant_result result;
  REQUIRE(open_with(&engine, jar, options) == 0);
  for (int n = 0; n < 200; n++) {
    REQUIRE(sextant_process(&engine, SEXTANT_SHOWER, born, 4, 100, 0.118, &result) == 0 && result.weight == 1);
    int size = result.n_particles;
    REQUIRE(sextant_process(&engine, SEXTANT_HISTORY, result.particles, size, 100, 0.118, &result) == 0);
    REQUIRE(result.n_steps == size - 4 && result.n_particles == 4 && result.ordered && result.complete);
    REQUIRE(fabs(fabs(result.particles[2].px) - 30) < 1e-6);
    REQUIRE(size == 4 || strcmp(result.steps[0].kind, "FF-emission") == 0);
    *(int *)branchings += result.n_steps;
  }
  sextant_close(&engine);
  return NULL;
}

int main(int argc, char **argv) {
  sextant_engine engine;
  sextant_result result;
  jar = argv[argc - 1];

  REQUIRE(open_with(&engine, "absent.jar", options) == -1 && strstr(engine.message, "cannot read 'absent.jar'"));
  REQUIRE(sextant_process(&engine, SEXTANT_SHOWER, born, 4, 100, 0.118, &result) == -1);
  REQUIRE(open_with(&engine, jar, (const char *[]){"--sede", "7", NULL}) == -1 && strstr(engine.message, "--sede"));
  REQUIRE(open_with(&engine, jar, (const char *[]){"-o", "a", NULL}) == -1 && strstr(engine.message, "over files"));
  REQUIRE(open_with(&engine, jar, NULL) == -1 && strstr(engine.message, "the process is not set") == engine.message);
  sextant_close(&engine);

  REQUIRE(open_with(&engine, jar, options) == 0 && engine.message[0] == 0);
  REQUIRE(sextant_process(&engine, SEXTANT_SHOWER, born, 3, 100, 0.118, &result) == -1);
  REQUIRE(strstr(engine.message, "the event ") == engine.message);
  REQUIRE(sextant_process(&engine, SEXTANT_MERGE, born, 4, 100, 0.118, &result) == -1);
  REQUIRE(sextant_process(&engine, SEXTANT_SHOWER, born, 4, 100, 0.118, &result) == 0);

  pthread_t threads[3];
  int branchings[3] = {0};
  for (int i = 0; i < 3; i++) REQUIRE(pthread_create(&threads[i], NULL, shower, &branchings[i]) == 0);
  for (int i = 0; i < 3; i++) REQUIRE(pthread_join(threads[i], NULL) == 0);
  REQUIRE(branchings[0] > 400 && branchings[1] == branchings[0] && branchings[2] == branchings[0]);
  sextant_close(&engine);
  return 0;
}
