#pragma once

#include "core/station/inbound/incoming_pdu.h"
#include "core/store/directory.h"

namespace wilco::station {

/// Stores the messages of one received PDU, which share one copy of its octets. It answers nobody.
class PduFiler {
public:
    explicit PduFiler(const IncomingPdu& in) : m_in(in) {}

    /// Where the address book has the sender, if that is not where the PDU came from.
    void setListedAddress(std::optional<QString> address) { m_listedAddress = std::move(address); }
    /// A repeat of what was deleted for good must not come back into the store beside a new neighbour.
    void cutDeleted(const std::vector<std::optional<delivery::Refusal>>& refusals);
    /// Null unless cutDeleted() found that message.
    [[nodiscard]] const store::DuplicateKey* deleted(std::size_t index) const;

    void accept(std::size_t index);
    store::MessageId keepRejected(std::size_t index, const delivery::Refusal& refusal, bool answered);
    void keepUnreadable(const delivery::Refusal& refusal, bool answered);
    void remember(std::size_t index, store::MessageId id, const QByteArray& digest, bool refused);

    /// What was taken in time stays taken, even if its repeat comes too late.
    static bool isDuplicate(const store::DuplicateKey& known,
                            const std::optional<delivery::Refusal>& refusal);

private:
    static void reject(store::Message& message, const delivery::Refusal& refusal, bool answered);
    store::Message newMessage();
    store::Message describe(std::size_t index, const Reading& reading);

    const IncomingPdu& m_in;
    /// By index: the messages that were deleted for good and have come again. The PDU is stored without them.
    std::map<std::size_t, store::DuplicateKey> m_deleted;
    std::optional<QByteArray> m_cutOctets;
    std::optional<store::PduId> m_stored;
    std::optional<QString> m_listedAddress;
};

} // namespace wilco::station
