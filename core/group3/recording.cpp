#include "core/group3/recording.h"

#include "core/group3/listener.h"

#include <sndfile.h>

#include <cmath>
#include <cstring>
#include <numbers>
#include <numeric>

namespace wilco::group3 {
namespace {

constexpr int maxWavRate = 192'000;
constexpr int maxWavChannels = 8;

/// A file in memory, as libsndfile reads one.
struct MemoryFile {
    OctetView octets;
    sf_count_t position = 0;

    static MemoryFile& of(void* file) { return *static_cast<MemoryFile*>(file); }
    static sf_count_t length(void* file) { return std::ssize(of(file).octets); }
    static sf_count_t tell(void* file) { return of(file).position; }

    static sf_count_t seek(sf_count_t offset, int whence, void* file) {
        const sf_count_t origin = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? tell(file) : length(file);
        return of(file).position = origin + std::clamp(offset, -origin, length(file) - origin);
    }

    static sf_count_t read(void* to, sf_count_t count, void* file) {
        count = std::clamp<sf_count_t>(count, 0, length(file) - tell(file));
        std::memcpy(to, of(file).octets.data() + tell(file), static_cast<std::size_t>(count));
        of(file).position += count;
        return count;
    }
};

/// The channels mixed into one, and brought to the telephone's rate by a windowed sinc filter.
class Downmixer {
public:
    explicit Downmixer(const SF_INFO& format)
        : m_channels(static_cast<std::size_t>(format.channels)), m_step(1.0 * format.samplerate / sampleRate),
          m_reach(std::ceil(reachSamples * m_step)), m_input(static_cast<std::size_t>(m_reach)),
          m_position(m_reach) {
        for (std::size_t at = 0; at < m_kernel.size(); ++at) {
            const double angle = std::numbers::pi * static_cast<double>(at) / kernelSteps;
            m_kernel[at] =
                at == 0 ? 1 : std::sin(angle) / angle * (0.5 + 0.5 * std::cos(angle / reachSamples));
        }
    }

    Samples take(std::span<const float> frames) {
        for (std::size_t at = 0; at < frames.size(); at += m_channels)
            m_input.push_back(std::reduce(&frames[at], &frames[at] + m_channels) /
                              static_cast<float>(m_channels));
        Samples samples;
        for (; m_position + m_reach < static_cast<double>(m_input.size()); m_position += m_step) {
            const double value = filtered() * 32768;
            samples.push_back(
                static_cast<std::int16_t>(std::isnan(value) ? 0 : std::clamp(value, -32768.0, 32767.0)));
        }
        const double spent = std::floor(m_position - m_reach);
        m_input.erase(m_input.begin(), m_input.begin() + static_cast<std::ptrdiff_t>(spent));
        m_position -= spent;
        return samples;
    }

private:
    static constexpr std::size_t reachSamples = 16;
    static constexpr std::size_t kernelSteps = 1024;

    [[nodiscard]] double filtered() const {
        double sum = 0;
        const auto last = static_cast<std::size_t>(m_position + m_reach);
        for (auto at = static_cast<std::size_t>(m_position - m_reach); at <= last; ++at) {
            const auto index = static_cast<std::size_t>(std::abs(static_cast<double>(at) - m_position) /
                                                        m_step * kernelSteps);
            sum += index < m_kernel.size() ? m_input[at] * m_kernel[index] : 0;
        }
        return sum / m_step;
    }

    std::size_t m_channels;
    double m_step;
    double m_reach;
    std::vector<float> m_input;
    double m_position;
    std::vector<double> m_kernel = std::vector<double>(reachSamples * kernelSteps);
};

} // namespace

bool isWav(OctetView file) {
    return file.size() >= 12 && asText(file).starts_with("RIFF") && asText(file).substr(8, 4) == "WAVE";
}

Result<Recording> decodeWav(OctetView file) {
    MemoryFile memory{file};
    SF_VIRTUAL_IO access{MemoryFile::length, MemoryFile::seek, MemoryFile::read, nullptr, MemoryFile::tell};
    SF_INFO format{};
    const std::unique_ptr<SNDFILE, decltype(&sf_close)> sound(
        isWav(file) ? sf_open_virtual(&access, SFM_READ, &format, &memory) : nullptr, sf_close);
    if (!sound)
        return fail(ErrorCode::Malformed, "This is not a readable WAV file.");
    if (format.samplerate < sampleRate || format.samplerate > maxWavRate || format.channels > maxWavChannels)
        return fail(ErrorCode::Unsupported,
                    "A recording needs {} to {} samples a second, and at most {} channels.", sampleRate,
                    maxWavRate, maxWavChannels);

    Downmixer downmixer(format);
    Listener listener;
    // A fiftieth of a second at a time, so that a modem is started before its signal is.
    std::vector<float> frames(static_cast<std::size_t>(format.samplerate / 50 * format.channels));
    while (const sf_count_t count = sf_read_float(sound.get(), frames.data(), std::ssize(frames)))
        WILCO_TRY(listener.hear(downmixer.take(
            std::span(frames).first(static_cast<std::size_t>(count - count % format.channels)))));
    return listener.finish();
}

} // namespace wilco::group3
