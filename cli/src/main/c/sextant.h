/*
 * Sextant for C99 and C++: histories, CKKW-L weights and showers, one event at a time, from a JVM inside the process.
 * There is nothing to link but libjvm. Use the header with the jars that it came with. See docs/library.md.
 *
 * Momenta, masses and scales are in GeV. Nothing is printed. Names that end in an underscore are private.
 */
#ifndef SEXTANT_H
#define SEXTANT_H

#include <jni.h>
#include <locale.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* A line of a Les Houches event. */
typedef struct {
  int32_t id, status;          /* status: -1 incoming, 1 final, 2 a decayed resonance */
  int32_t mother;              /* the position of the first mother, from 1; 0 for none */
  int32_t colour, anticolour;  /* 0 for none */
  int32_t helicity;            /* +1 or -1; anything else is unpolarised */
  double px, py, pz, e, mass;
  double restart_scale;        /* set by SEXTANT_WEIGH: the pT from which another shower is to go on */
} sextant_particle;

/* A branching in a history. */
typedef struct {
  double pt, resolution;
  int32_t decay;               /* the PDG code of the resonance in whose decay it happened, or 0 */
  char kind[28];               /* such as "II-emission" */
} sextant_step;

typedef enum { SEXTANT_HISTORY, SEXTANT_WEIGH, SEXTANT_MERGE, SEXTANT_SHOWER } sextant_task;

enum { SEXTANT_BELOW_CUT, SEXTANT_VETOED, SEXTANT_KEPT };

/* What a task found; the rest is 0. Its arrays hold until the engine's next call. */
typedef struct {
  double weight;                                            /* the factor on the event's own weight */
  double coupling_factor, pdf_factor, born_coupling_factor; /* of a history */
  int32_t fate;                                             /* SEXTANT_KEPT for a history */
  int32_t n_particles, n_steps;
  int32_t ordered, complete;                                /* of a history */
  int32_t overestimates_exceeded;
  const sextant_particle *particles;                        /* the kept event, or a history's Born */
  const sextant_step *steps;                                /* from the Born to the event */
} sextant_result;

/* Zero it, then set the options, the beams and whatever else differs. No callback may throw or call Sextant. */
typedef struct {
  const char *const *options;  /* those of 'sextant merge', one word each, and then NULL */
  int32_t beam_id[2];          /* the first is along +z */
  double beam_energy[2];
  double charm_mass, bottom_mass;
  int32_t dynamic_scales;      /* whether the events' scales depend on their momenta */

  void *user;                  /* handed to every callback */
  double (*xf)(void *user, int id, double x, double q2);    /* x f(x) of the proton; the gluon is 21 */
  double (*pdf_alpha_s)(void *user, double q2);             /* with xf: needed for dynamic scales in a QCD Born */
  double charm_threshold, bottom_threshold;                 /* with xf: below these scales it counts as 0 */
  double (*alpha_s)(void *user, double mu2);                /* the shower's coupling */
  double (*measure)(void *user, const sextant_particle *particles, int n); /* that of the merging scale */
  uint64_t (*random_bits)(void *user);                      /* 64 of them; without it, --seed counts */
} sextant_settings;

/* One thread uses an engine at a time. It must stay where it is in memory while it is open. */
typedef struct {
  char message[2048];          /* after a failure, its cause and remedy; after opening, any warnings */
  sextant_settings settings_;
  JavaVM *vm_;
  jobject engine_;
  jmethodID process_;
} sextant_engine;

/*
 * Opens an engine, and returns 0 or, on failure, -1. The class path is the path of sextant.jar, with any other jars
 * after colons. The first call starts the JVM: let it return before any other, and do not fork after it.
 */
static inline int sextant_open(sextant_engine *engine, const char *class_path, const sextant_settings *settings);

/*
 * Does a task for an event that was made at this scale (SCALUP) with this coupling (AQCDUP). Returns 0 or, on failure,
 * -1; the engine can still be used.
 */
static inline int sextant_process(sextant_engine *engine, sextant_task task, const sextant_particle *particles, int n,
                                  double scale, double alpha_s, sextant_result *result);

/* Frees an engine, whether it opened or not, and detaches this thread from the JVM, which stays. */
static inline void sextant_close(sextant_engine *engine);

/* The implementation. Its counterpart is the class org.sextant.cli.NativeEngine. */

#ifdef __cplusplus
#define SEXTANT_JNI_(handle) (handle)->functions
#else
#define SEXTANT_JNI_(handle) (*(handle))
#endif

#define SEXTANT_OWN_(address) const sextant_settings *own = (const sextant_settings *)(intptr_t)(address)

static inline jdouble JNICALL sextant_xf_(JNIEnv *env, jclass type, jlong at, jint id, jdouble x, jdouble q2) {
  SEXTANT_OWN_(at);
  (void)env, (void)type;
  return own->xf(own->user, id, x, q2);
}

static inline jdouble JNICALL sextant_alpha_s_(JNIEnv *env, jclass type, jlong at, jboolean of_pdf, jdouble q2) {
  SEXTANT_OWN_(at);
  (void)env, (void)type;
  return (of_pdf ? own->pdf_alpha_s : own->alpha_s)(own->user, q2);
}

static inline jdouble JNICALL sextant_measure_(JNIEnv *env, jclass type, jlong at, jobject particles, jint n) {
  SEXTANT_OWN_(at);
  (void)type;
  const void *first = SEXTANT_JNI_(env)->GetDirectBufferAddress(env, particles);
  return own->measure(own->user, (const sextant_particle *)first, n);
}

static inline jlong JNICALL sextant_random_(JNIEnv *env, jclass type, jlong at) {
  SEXTANT_OWN_(at);
  (void)env, (void)type;
  return (jlong)own->random_bits(own->user);
}

/* Puts a Java object's text into the message. */
static inline void sextant_say_(sextant_engine *engine, JNIEnv *env, jobject object, const char *method) {
  jclass type = SEXTANT_JNI_(env)->GetObjectClass(env, object);
  jmethodID get = SEXTANT_JNI_(env)->GetMethodID(env, type, method, "()Ljava/lang/String;");
  jstring text = (jstring)SEXTANT_JNI_(env)->CallObjectMethod(env, object, get);
  if (SEXTANT_JNI_(env)->ExceptionCheck(env)) SEXTANT_JNI_(env)->ExceptionClear(env);
  const char *bytes = text ? SEXTANT_JNI_(env)->GetStringUTFChars(env, text, NULL) : NULL;
  snprintf(engine->message, sizeof engine->message, "%s", bytes ? bytes : "the JVM gave no reason");
  if (bytes) SEXTANT_JNI_(env)->ReleaseStringUTFChars(env, text, bytes);
}

/* Starts a call on this thread. */
static inline JNIEnv *sextant_enter_(sextant_engine *engine) {
  void *found = NULL;
  JavaVM *vm = engine->vm_;
  if (vm && SEXTANT_JNI_(vm)->GetEnv(vm, &found, JNI_VERSION_10) == JNI_EDETACHED) {
    SEXTANT_JNI_(vm)->AttachCurrentThreadAsDaemon(vm, &found, NULL);
  }
  JNIEnv *env = (JNIEnv *)found;
  if (env && SEXTANT_JNI_(env)->PushLocalFrame(env, 16) == 0) return env;
  snprintf(engine->message, sizeof engine->message,
           "the JVM cannot be started or entered\n  Link to that of Java 17 or later.");
  return NULL;
}

/* Ends a call, and turns an exception into the message. */
static inline int sextant_leave_(sextant_engine *engine, JNIEnv *env) {
  jthrowable thrown = SEXTANT_JNI_(env)->ExceptionOccurred(env);
  if (thrown) {
    static const char ours[] = "org.sextant.core.InputException";
    SEXTANT_JNI_(env)->ExceptionClear(env);
    sextant_say_(engine, env, thrown, "toString");
    if (strncmp(engine->message, ours, strlen(ours)) == 0) sextant_say_(engine, env, thrown, "getMessage");
  }
  SEXTANT_JNI_(env)->PopLocalFrame(env, NULL);
  return thrown ? -1 : 0;
}

/* The JVM leaves the program its interrupt signals (-Xrs), but would change its locale. */
static inline JavaVM *sextant_start_(const char *class_path) {
  JavaVM *vm = NULL;
  jsize running = 0;
  if (JNI_GetCreatedJavaVMs(&vm, 1, &running) == JNI_OK && running > 0) return vm;
  char path[16384], locale[1024];
  snprintf(path, sizeof path, "-Djava.class.path=%s", class_path);
  snprintf(locale, sizeof locale, "%s", setlocale(LC_ALL, NULL));
  JavaVMOption options[] = {{path, NULL}, {(char *)"-Xrs", NULL}, {(char *)"-XX:+UseSerialGC", NULL},
                            {(char *)"-Xmn48m", NULL}, {(char *)"-XX:-UsePerfData", NULL},
                            {(char *)"-XX:CompressedClassSpaceSize=96m", NULL},
                            {(char *)"--enable-native-access=ALL-UNNAMED", NULL}};
  JavaVMInitArgs arguments = {JNI_VERSION_10, sizeof options / sizeof *options, options, JNI_FALSE};
  void *env = NULL;
  jint status = JNI_CreateJavaVM(&vm, &env, &arguments);
  setlocale(LC_ALL, locale);
  return status == JNI_OK ? vm : NULL;
}

/* Makes the Java object, or returns with an exception pending. */
static inline void sextant_construct_(sextant_engine *engine, JNIEnv *env, jclass type) {
  const sextant_settings *own = &engine->settings_;
  const JNINativeMethod callbacks[] = {
      {(char *)"callXf", (char *)"(JIDD)D", (void *)(intptr_t)sextant_xf_},
      {(char *)"callAlphaS", (char *)"(JZD)D", (void *)(intptr_t)sextant_alpha_s_},
      {(char *)"callMeasure", (char *)"(JLjava/nio/ByteBuffer;I)D", (void *)(intptr_t)sextant_measure_},
      {(char *)"callRandom", (char *)"(J)J", (void *)(intptr_t)sextant_random_}};
  if (SEXTANT_JNI_(env)->RegisterNatives(env, type, callbacks, 4) != 0) return;

  jsize n = 0;
  while (own->options && own->options[n]) n++;
  jclass string = SEXTANT_JNI_(env)->FindClass(env, "java/lang/String");
  jobjectArray options = SEXTANT_JNI_(env)->NewObjectArray(env, n, string, NULL);
  for (jsize i = 0; options && i < n; i++) {
    jstring word = SEXTANT_JNI_(env)->NewStringUTF(env, own->options[i]);
    if (!word) return;
    SEXTANT_JNI_(env)->SetObjectArrayElement(env, options, i, word);
    SEXTANT_JNI_(env)->DeleteLocalRef(env, word);
  }
  jint supplied = (own->xf ? 1 : 0) | (own->pdf_alpha_s ? 2 : 0) | (own->alpha_s ? 4 : 0) | (own->measure ? 8 : 0) |
                  (own->random_bits ? 16 : 0);
  jmethodID make = SEXTANT_JNI_(env)->GetMethodID(env, type, "<init>", "([Ljava/lang/String;IIDDDDZDDJI)V");
  if (!options || !make) return;
  jobject made = SEXTANT_JNI_(env)->NewObject(
      env, type, make, options, own->beam_id[0], own->beam_id[1], own->beam_energy[0], own->beam_energy[1],
      own->charm_mass, own->bottom_mass, own->dynamic_scales != 0, own->charm_threshold, own->bottom_threshold,
      (jlong)(intptr_t)own, supplied);
  if (SEXTANT_JNI_(env)->ExceptionCheck(env)) return;
  engine->process_ =
      SEXTANT_JNI_(env)->GetMethodID(env, type, "process", "(ILjava/nio/ByteBuffer;DD)Ljava/nio/ByteBuffer;");
  if (!engine->process_) return;
  engine->engine_ = SEXTANT_JNI_(env)->NewGlobalRef(env, made);
  sextant_say_(engine, env, made, "warnings");
}

static inline int sextant_open(sextant_engine *engine, const char *class_path, const sextant_settings *settings) {
  memset(engine, 0, sizeof *engine);
  engine->settings_ = *settings;
  char jar[4096];
  snprintf(jar, sizeof jar, "%.*s", (int)strcspn(class_path, ":"), class_path);
  FILE *readable = fopen(jar, "rb");
  if (!readable) { /* a JVM with a wrong class path could not be started again */
    snprintf(engine->message, sizeof engine->message, "cannot read '%.1000s'\n  Give the path of sextant.jar.", jar);
    return -1;
  }
  fclose(readable);
  engine->vm_ = sextant_start_(class_path);
  JNIEnv *env = sextant_enter_(engine);
  if (!env) return -1;
  jclass type = SEXTANT_JNI_(env)->FindClass(env, "org/sextant/cli/NativeEngine");
  if (type) sextant_construct_(engine, env, type);
  return sextant_leave_(engine, env);
}

static inline int sextant_process(sextant_engine *engine, sextant_task task, const sextant_particle *particles, int n,
                                  double scale, double alpha_s, sextant_result *result) {
  memset(result, 0, sizeof *result);
  if (!engine->engine_ || !particles || n < 1 || n > 100000) {
    snprintf(engine->message, sizeof engine->message, "%s",
             engine->engine_ ? "the event has no particles, or too many\n  Give from 1 to 100000."
                             : "the engine is not open\n  Check what sextant_open returns.");
    return -1;
  }
  JNIEnv *env = sextant_enter_(engine);
  if (!env) return -1;
  jobject in = SEXTANT_JNI_(env)->NewDirectByteBuffer(env, (void *)(uintptr_t)particles, n * (jlong)sizeof *particles);
  if (!in) return sextant_leave_(engine, env);
  jobject out =
      SEXTANT_JNI_(env)->CallObjectMethod(env, engine->engine_, engine->process_, (jint)task, in, scale, alpha_s);
  if (!SEXTANT_JNI_(env)->ExceptionCheck(env)) {
    const char *bytes = (const char *)SEXTANT_JNI_(env)->GetDirectBufferAddress(env, out);
    memcpy(result, bytes, offsetof(sextant_result, particles));
    result->particles = (const sextant_particle *)(const void *)(bytes + offsetof(sextant_result, particles));
    result->steps = (const sextant_step *)(const void *)(result->particles + result->n_particles);
  }
  return sextant_leave_(engine, env);
}

static inline void sextant_close(sextant_engine *engine) {
  JNIEnv *env = engine->engine_ ? sextant_enter_(engine) : NULL;
  if (env) {
    SEXTANT_JNI_(env)->DeleteGlobalRef(env, engine->engine_);
    sextant_leave_(engine, env);
  }
  engine->engine_ = NULL;
  /* A thread must not end while it is attached. If it has other engines, their next call attaches it again. */
  if (engine->vm_) SEXTANT_JNI_(engine->vm_)->DetachCurrentThread(engine->vm_);
}

#undef SEXTANT_JNI_
#undef SEXTANT_OWN_

#endif
