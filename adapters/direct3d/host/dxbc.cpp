#include "dxbc.h"

#include <cmath>
#include <cstring>

namespace {

constexpr uint32_t WORD_BYTES = 4;

// Text with a terminating zero, padded to whole words.
Words textWords(const char* text) {
  Words words(strlen(text) / WORD_BYTES + 1);
  memcpy(words.data(), text, strlen(text));
  return words;
}

uint32_t fourCC(const char* code) { return textWords(code)[0]; }

void append(Words& to, const Words& more) { to.insert(to.end(), more.begin(), more.end()); }

Words chunk(const char* code, const Words& body) {
  Words words = {fourCC(code), uint32_t(body.size() * WORD_BYTES)};
  append(words, body);
  return words;
}

enum class Direction { Input, Output };

Words signatureBody(const Signature& signature, Direction direction) {
  constexpr uint32_t HEADER_WORDS = 2, ELEMENT_WORDS = 6, SEMANTIC_INDEX = 0;
  Words body = {uint32_t(signature.size()), HEADER_WORDS * WORD_BYTES}, names;
  for (const Element& element : signature) {
    const uint32_t nameOffset = (HEADER_WORDS + ELEMENT_WORDS * signature.size() + names.size()) * WORD_BYTES;
    // An input lists the components that are read, and an output those that are never written.
    const uint32_t used = element.used ? uint32_t(element.mask) : 0;
    const uint32_t usage = direction == Direction::Input ? used : MASK_XYZW & ~used;
    append(body, {nameOffset, SEMANTIC_INDEX, element.systemValue, element.type, element.registerIndex,
                  element.mask | usage << 8});
    append(names, textWords(element.semantic));
  }
  append(body, names);
  return body;
}

constexpr size_t BLOCK_WORDS = 16;

// MD5's compression function.
void md5Block(Words& state, const uint32_t* block) {
  constexpr int ROTATIONS[4][4] = {{7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}};
  uint32_t a = state[0], b = state[1], c = state[2], d = state[3];
  for (uint32_t step = 0; step < 64; step++) {
    const uint32_t round = step / 16;
    const uint32_t mixes[] = {(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)};
    const uint32_t picks[] = {step, 5 * step + 1, 3 * step + 5, 7 * step};
    const auto sine = uint32_t(std::ldexp(std::fabs(std::sin(step + 1.0)), 32));
    const uint32_t sum = a + mixes[round] + sine + block[picks[round] % BLOCK_WORDS];
    const int rotation = ROTATIONS[round][step % 4];
    a = d, d = c, c = b;
    b += sum << rotation | sum >> (32 - rotation);
  }
  state = {state[0] + a, state[1] + b, state[2] + c, state[3] + d};
}

// MD5 with a padding of its own: the bit count opens the last block, and a word derived from it closes that block.
Words checksum(Words message) {
  const uint32_t bits = message.size() * 32;
  const size_t tailStart = message.size() / BLOCK_WORDS * BLOCK_WORDS;
  message.push_back(0x80);
  const bool tailFitsLastBlock = message.size() - tailStart + 2 <= BLOCK_WORDS;
  const size_t lastBlock = tailFitsLastBlock ? tailStart : tailStart + BLOCK_WORDS;
  message.resize(lastBlock + BLOCK_WORDS - 2);
  message.insert(message.begin() + lastBlock, bits);
  message.push_back(bits >> 2 | 1);

  Words state = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
  for (size_t at = 0; at < message.size(); at += BLOCK_WORDS) md5Block(state, &message[at]);
  return state;
}

}  // namespace

Bytes dxbcContainer(const Signature& inputs, const Signature& outputs, const Words& program, Requirement requirement) {
  const uint32_t shaderModel = program[0] >> 4 & 0xf;
  std::vector<Words> chunks = {
      chunk("ISGN", signatureBody(inputs, Direction::Input)),
      chunk("OSGN", signatureBody(outputs, Direction::Output)),
      chunk(shaderModel < 5 ? "SHDR" : "SHEX", program),
  };
  if (requirement) chunks.push_back(chunk("SFI0", {requirement, 0}));
  // The header is the magic word, four words of checksum, the version, the size and the chunk count.
  constexpr uint32_t HEADER_WORDS = 8, VERSION = 1;
  Words offsets, contents;
  const auto sizeSoFar = [&] { return uint32_t((HEADER_WORDS + chunks.size() + contents.size()) * WORD_BYTES); };
  for (const Words& words : chunks) {
    offsets.push_back(sizeSoFar());
    append(contents, words);
  }
  Words summed = {VERSION, sizeSoFar(), uint32_t(chunks.size())};
  append(summed, offsets);
  append(summed, contents);

  Words container = {fourCC("DXBC")};
  append(container, checksum(summed));
  append(container, summed);
  const auto* bytes = reinterpret_cast<const uint8_t*>(container.data());
  return Bytes(bytes, bytes + container.size() * WORD_BYTES);
}
