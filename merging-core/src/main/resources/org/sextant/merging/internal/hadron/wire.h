// The messages between Sextant and its child. Each is a 32-bit length and that many bytes, in the machine's own byte
// order. Wire.java is the other end, and PythiaChild.java describes the contents.
#pragma once

#include <unistd.h>

#include <cerrno>
#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <vector>

namespace sextant {

inline bool writeAll(int descriptor, const std::string& bytes) {
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count = write(descriptor, bytes.data() + done, bytes.size() - done);
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) done += count;
  }
  return true;
}

class Request {
 public:
  // Waits for the next message on standard input. Returns false once Sextant has closed it.
  bool receive() {
    if (!fill(sizeof(std::int32_t))) return false;
    return fill(integer());
  }

  int integer() { return take<std::int32_t>(); }
  std::uint64_t seed() { return take<std::uint64_t>(); }
  double real() { return take<double>(); }

  std::string text() {
    const std::size_t length = integer();
    return std::string(advance(length), length);
  }

 private:
  bool fill(std::size_t length) {
    bytes.resize(length);
    position = 0;
    for (std::size_t done = 0; done < length;) {
      const ssize_t count = read(STDIN_FILENO, &bytes[done], length - done);
      if (count == 0 || (count < 0 && errno != EINTR)) return false;
      if (count > 0) done += count;
    }
    return true;
  }

  const char* advance(std::size_t length) {
    if (length > bytes.size() - position) throw std::runtime_error("a message from Sextant is too short");
    position += length;
    return bytes.data() + position - length;
  }

  template <class T>
  T take() {
    T value;
    std::memcpy(&value, advance(sizeof value), sizeof value);
    return value;
  }

  std::string bytes;
  std::size_t position = 0;
};

class Reply {
 public:
  enum Kind { done = 0, failed = 1, rejected = 2, refused = 3 };

  explicit Reply(int descriptor) : descriptor(descriptor) {}

  Reply& start(Kind kind) {
    bytes.clear();
    return integer(0).integer(kind);
  }

  Reply& integer(std::int32_t value) { return put(value); }

  template <class T>
  Reply& array(const std::vector<T>& values) {
    integer(values.size());
    bytes.append(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(T));
    return *this;
  }

  Reply& text(const std::string& value) {
    integer(value.size());
    bytes += value;
    return *this;
  }

  // Returns false if Sextant no longer listens.
  bool send() {
    const std::int32_t length = bytes.size() - sizeof length;
    std::memcpy(&bytes[0], &length, sizeof length);
    return writeAll(descriptor, bytes);
  }

 private:
  template <class T>
  Reply& put(T value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    return *this;
  }

  int descriptor;
  std::string bytes;
};

}  // namespace sextant
