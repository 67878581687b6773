#include "core/protocols/group3/recording.h"

#include "core/protocols/group3/listener.h"

#include <sndfile.h>

#include <cmath>
#include <cstring>
#include <numbers>
#include <numeric>

namespace wilco::group3 {
namespace {

constexpr int maxWavRate = 192'000;
constexpr int maxWavChannels = 8;
/// The RMS of 16-bit samples at -14 dBm0, at which a fax machine sends.
constexpr double usualLevel = 3200;
/// In dBm0. The first keeps hiss from passing for a carrier; the second hears a sender that is far quieter
/// than the other end.
constexpr std::array signalCutoffs{-26.0F, -43.0F};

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

/// One channel of a recording, or all of them mixed, without its DC offset.
class Track {
public:
    Track(SNDFILE* sound, const SF_INFO& format, std::optional<int> channel)
        : m_sound(sound), m_channels(format.channels), m_channel(channel),
          m_leak(2 * std::numbers::pi * offsetHertz / format.samplerate),
          // A fiftieth of a second at a time, so that a modem is started before its signal is.
          m_frames(static_cast<std::size_t>(format.samplerate / 50 * format.channels)) {
        sf_seek(sound, 0, SEEK_SET);
    }

    /// Empty at the end.
    std::vector<float> next() {
        const sf_count_t count = sf_read_float(m_sound, m_frames.data(), std::ssize(m_frames));
        std::vector<float> samples;
        for (sf_count_t at = 0; at + m_channels <= count; at += m_channels) {
            const float* frame = &m_frames[static_cast<std::size_t>(at)];
            const double value = m_channel ? frame[*m_channel] : std::reduce(frame, frame + m_channels, 0.0);
            // A file of floats can hold anything.
            const double bounded = std::abs(value) < maxAmplitude ? value : 0;
            m_offset += m_leak * (bounded - m_offset);
            samples.push_back(static_cast<float>(bounded - m_offset));
        }
        return samples;
    }

private:
    static constexpr double offsetHertz = 10;
    static constexpr double maxAmplitude = 1e6;

    SNDFILE* m_sound;
    int m_channels;
    std::optional<int> m_channel;
    double m_leak;
    double m_offset = 0;
    std::vector<float> m_frames;
};

/// The RMS level of the pages, which take most of the time in which anything sounds; 0 for silence.
double signalLevel(Track track) {
    std::vector<double> levels;
    for (std::vector<float> block = track.next(); !block.empty(); block = track.next())
        levels.push_back(std::sqrt(std::inner_product(block.begin(), block.end(), block.begin(), 0.0) /
                                   static_cast<double>(block.size())));
    if (levels.empty())
        return 0;
    std::ranges::sort(levels);
    // Half a second below the loudest is past any click; 24 dB below that is background.
    constexpr std::size_t clickBlocks = 25;
    const double loud = levels[levels.size() - 1 - std::min(clickBlocks, levels.size() / 2)];
    const auto sounding = std::ranges::lower_bound(levels, loud / 16);
    return *(sounding + (levels.end() - sounding) / 2);
}

/// Brings a track to the telephone's rate, by a windowed sinc filter, and to the level that modems expect.
class Resampler {
public:
    Resampler(const SF_INFO& format, double gain)
        : m_gain(gain), m_step(1.0 * format.samplerate / sampleRate),
          m_reach(std::ceil(reachSamples * m_step)), m_input(static_cast<std::size_t>(m_reach)),
          m_position(m_reach) {
        for (std::size_t at = 0; at < m_kernel.size(); ++at) {
            const double angle = std::numbers::pi * static_cast<double>(at) / kernelSteps;
            m_kernel[at] =
                at == 0 ? 1 : std::sin(angle) / angle * (0.5 + 0.5 * std::cos(angle / reachSamples));
        }
    }

    Samples take(std::span<const float> frames) {
        m_input.insert(m_input.end(), frames.begin(), frames.end());
        Samples samples;
        for (; m_position + m_reach < static_cast<double>(m_input.size()); m_position += m_step) {
            const double value =
                (m_step == 1 ? m_input[static_cast<std::size_t>(m_position)] : filtered()) * m_gain;
            samples.push_back(static_cast<std::int16_t>(std::clamp(value, -32768.0, 32767.0)));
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

    double m_gain;
    double m_step;
    double m_reach;
    std::vector<float> m_input;
    double m_position;
    std::vector<double> m_kernel = std::vector<double>(reachSamples * kernelSteps);
};

Result<Recording> listen(Track track, Resampler resampler, float cutoff) {
    Listener listener(cutoff);
    for (std::vector<float> block = track.next(); !block.empty(); block = track.next())
        WILCO_TRY(listener.hear(resampler.take(block)));
    return listener.finish();
}

std::int64_t soundRows(const Recording& recording) {
    std::int64_t rows = 0;
    for (const ReceivedPage& received : recording.pages)
        rows += received.page.height() - 2 * received.badRows;
    return rows;
}

} // namespace

std::string flawOf(const ReceivedPage& received, std::size_t number) {
    if (received.gaps)
        return fmt::format("Page {} lacks some of its ECM frames, so it is damaged or cut short.", number);
    if (received.cutShort)
        return fmt::format("Page {} breaks off after {} lines; the rest of it is missing.", number,
                           received.page.height());
    return fmt::format("Page {} has {} damaged lines, and others may be missing there.", number,
                       received.badRows);
}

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

    // The ends may have a channel each, and a mix of two channels in opposite phase is silent.
    std::vector<std::optional<int>> channels;
    channels.reserve(format.channels + 1);
    for (int channel = 0; channel < format.channels; ++channel)
        channels.emplace_back(channel);
    if (format.channels > 1)
        channels.emplace_back();
    std::optional<Result<Recording>> best;
    for (const std::optional<int> channel : channels) {
        const double level = signalLevel(Track(sound.get(), format, channel));
        for (const float cutoff : signalCutoffs) {
            Result<Recording> heard = listen(Track(sound.get(), format, channel),
                                             Resampler(format, level > 0 ? usualLevel / level : 0), cutoff);
            if (heard ? heard->notes.empty() : heard.error().code == ErrorCode::TooLarge)
                return heard;
            if (!best || (heard && (!*best || soundRows(*heard) > soundRows(**best))))
                best = std::move(heard);
        }
    }
    return std::move(*best);
}

} // namespace wilco::group3
