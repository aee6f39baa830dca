// Modules and their items, optimizing, and writing.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "shim.h"

static void *allocate(JNIEnv *env, size_t bytes) {
  void *memory = calloc(bytes + 1, 1); // The extra zero ends a string.
  if (!memory && !(*env)->ExceptionCheck(env)) {
    (*env)->ThrowNew(env, (*env)->FindClass(env, "java/lang/OutOfMemoryError"), "native memory");
  }
  return memory;
}

// Moves what Binaryen allocated into a Java array.
static jbyteArray take(JNIEnv *env, void *bytes, size_t length) {
  jsize size = length > INT32_MAX ? INT32_MAX : (jsize)length;
  jbyteArray array = (*env)->ExceptionCheck(env) ? NULL : (*env)->NewByteArray(env, size);
  if (array) {
    (*env)->SetByteArrayRegion(env, array, 0, (jsize)length, bytes);
  }
  free(bytes);
  return array;
}

static atomic_int open_modules;

#ifdef __GLIBC__
// On Ctrl-C the JVM exits while Binaryen is at work. Its static destructors would then free what
// it is using, and the process would end in a crash report.
static void skip_destructors_if_at_work(int status, void *unused __attribute__((unused))) {
  if (open_modules > 0) {
    _Exit(status);
  }
}
#endif

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *vm __attribute__((unused)),
                                  void *reserved __attribute__((unused))) {
#ifdef __GLIBC__
  on_exit(skip_destructors_if_at_work, NULL);
#endif
  // Keeps Binaryen's work on the calling thread: its own threads have small stacks, and starting
  // them takes longer than optimizing a small module. The environment is the only way to say so.
  const char *cores = getenv("BINARYEN_CORES");
  if (!cores || strcmp(cores, "1") != 0) {
    setenv("BINARYEN_CORES", "1", 1);
  }
  return JNI_VERSION_1_8;
}

// Binaryen has no version to ask for and keeps its file name across releases, so go by its size.
NATIVE(jboolean, isTheLibraryBuiltAgainst) {
  Dl_info library;
  struct stat file;
  return dladdr(BinaryenModuleCreate, &library) && stat(library.dli_fname, &file) == 0 &&
         file.st_size == LIBRARY_BYTES;
}

NATIVE(jlong, copyBytes, jbyteArray bytes) {
  jsize length = (*env)->GetArrayLength(env, bytes);
  jbyte *copy = allocate(env, length);
  if (copy) {
    (*env)->GetByteArrayRegion(env, bytes, 0, length, copy);
  }
  return (jlong)copy;
}

NATIVE(jlong, copyWords, jlongArray words) {
  jsize length = (*env)->GetArrayLength(env, words);
  jlong *copy = allocate(env, length * sizeof(jlong));
  if (copy) {
    (*env)->GetLongArrayRegion(env, words, 0, length, copy);
  }
  return (jlong)copy;
}

NATIVE(void, free, jlong copy) { free(P(copy)); }

NATIVE(jlong, createModule) {
  open_modules++;
  BinaryenModuleRef module = BinaryenModuleCreate();
  BinaryenModuleSetFeatures(module, BinaryenFeatureTailCall() | BULK_MEMORY |
                                        BinaryenFeatureMultivalue() | BinaryenFeatureSignExt() |
                                        BinaryenFeatureNontrappingFPToInt() |
                                        BinaryenFeatureMutableGlobals());
  return (jlong)module;
}

NATIVE(void, disposeModule, jlong m) {
  BinaryenModuleDispose(P(m));
  open_modules--;
}

NATIVE(jlong, addFunction, jlong m, jlong name, jlong parameters, jlong results, jlong locals,
       jint count, jlong body) {
  return (jlong)BinaryenAddFunction(P(m), P(name), parameters, results, P(locals), count, P(body));
}

NATIVE(void, nameLocal, jlong function, jint index, jlong name) {
  BinaryenFunctionSetLocalName(P(function), index, P(name));
}

NATIVE(void, addGlobal, jlong m, jlong name, jlong type, jboolean mutable, jlong initial) {
  BinaryenAddGlobal(P(m), P(name), type, mutable, P(initial));
}

NATIVE(void, setMemory, jlong m, jint initial, jint maximum, jlong contents, jlong addresses,
       jintArray lengths) {
  jsize count = (*env)->GetArrayLength(env, lengths);
  bool *passive = allocate(env, count * sizeof(bool));
  BinaryenIndex *sizes = allocate(env, count * sizeof(BinaryenIndex));
  if (passive && sizes) {
    (*env)->GetIntArrayRegion(env, lengths, 0, count, (jint *)sizes);
    BinaryenSetMemory(P(m), initial, maximum, NULL, SEGMENTS(P(contents)), passive, P(addresses),
                      sizes, count, MEMORY_KIND);
  }
  free(passive);
  free(sizes);
}

NATIVE(void, addTable, jlong m, jlong name) {
  CALL(BinaryenAddTable, P(m), P(name), 0, UINT32_MAX, BinaryenTypeFuncref(), NULL);
}

// The maximum is negative if there is none.
NATIVE(void, setTableSize, jlong m, jlong name, jint initial, jint maximum) {
  BinaryenTableRef table = BinaryenGetTable(P(m), P(name));
  BinaryenTableSetInitial(table, initial);
  if (maximum >= 0) {
    BinaryenTableSetMax(table, maximum);
  }
}

NATIVE(void, allowSeveralTables, jlong m) {
  BinaryenModuleSetFeatures(P(m), BinaryenModuleGetFeatures(P(m)) | SEVERAL_TABLES);
}

NATIVE(void, addElements, jlong m, jlong table, jlong name, jlong functions, jint count,
       jlong offset) {
  BinaryenAddActiveElementSegment(P(m), P(table), P(name), P(functions), count, P(offset));
}

NATIVE(void, importFunction, jlong m, jlong name, jlong module, jlong field, jlong parameters,
       jlong results) {
  BinaryenAddFunctionImport(P(m), P(name), P(module), P(field), parameters, results);
}

NATIVE(void, importGlobal, jlong m, jlong name, jlong module, jlong field, jlong type,
       jboolean mutable) {
  BinaryenAddGlobalImport(P(m), P(name), P(module), P(field), type, mutable);
}

NATIVE(void, importMemory, jlong m, jlong module, jlong field) {
  BinaryenAddMemoryImport(P(m), MEMORY, P(module), P(field), false);
}

NATIVE(void, importTable, jlong m, jlong name, jlong module, jlong field) {
  BinaryenAddTableImport(P(m), P(name), P(module), P(field));
}

NATIVE(void, exportFunction, jlong m, jlong name, jlong as) {
  BinaryenAddFunctionExport(P(m), P(name), P(as));
}

NATIVE(void, exportGlobal, jlong m, jlong name, jlong as) {
  BinaryenAddGlobalExport(P(m), P(name), P(as));
}

NATIVE(void, exportMemory, jlong m, jlong as) { BinaryenAddMemoryExport(P(m), MEMORY, P(as)); }

NATIVE(void, exportTable, jlong m, jlong name, jlong as) {
  BinaryenAddTableExport(P(m), P(name), P(as));
}

NATIVE(jboolean, validate, jlong m) { return BinaryenModuleValidate(P(m)); }

NATIVE(void, setLevel, jint level) {
  BinaryenSetOptimizeLevel(level);
  BinaryenSetShrinkLevel(0);
  // By default a function with one caller is inlined whatever its size, which puts a cold collector
  // into a hot loop. Only small ones gain, and an engine inlines the others where they are hot.
  BinaryenSetAlwaysInlineMaxSize(12);
  BinaryenSetOneCallerInlineMaxSize(30);
}

NATIVE(void, setKeepNames, jboolean keep) { BinaryenSetDebugInfo(keep); }

NATIVE(void, optimize, jlong m) { BinaryenModuleOptimize(P(m)); }

// Null if a pass has removed the function.
NATIVE(jlong, function, jlong m, jlong name) { return (jlong)BinaryenGetFunction(P(m), P(name)); }

NATIVE(void, runPassesOn, jlong m, jlong function, jlong names, jint count) {
  BinaryenFunctionRunPasses(P(function), P(m), P(names), count);
}

NATIVE(void, runPass, jlong m, jlong name) {
  const char *passes[] = {P(name)};
  BinaryenModuleRunPasses(P(m), passes, 1);
}

NATIVE(jint, addSourceFile, jlong m, jlong name) {
  return BinaryenModuleAddDebugInfoFileName(P(m), P(name));
}

NATIVE(void, locate, jlong function, jlong expression, jint file, jint line, jint column) {
  BinaryenFunctionSetDebugLocation(P(function), P(expression), file, line, column);
}

// Gives the binary and its source map. With an empty URL the binary does not mention the map.
NATIVE(jobjectArray, write, jlong m, jlong url) {
  jobjectArray both = (*env)->NewObjectArray(env, 2, (*env)->FindClass(env, "[B"), NULL);
  if (!both) {
    return NULL;
  }
  BinaryenModuleAllocateAndWriteResult written = BinaryenModuleAllocateAndWrite(P(m), P(url));
  void *parts[] = {written.binary, written.sourceMap};
  size_t lengths[] = {written.binaryBytes, strlen(written.sourceMap)};
  for (int i = 0; i < 2; i++) {
    jbyteArray part = take(env, parts[i], lengths[i]);
    if (part) {
      (*env)->SetObjectArrayElement(env, both, i, part);
    }
  }
  return both;
}
