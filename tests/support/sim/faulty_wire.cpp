#include "tests/support/sim/faulty_wire.h"

namespace esparted::test {

void FaultyWire::setFaults(const Faults &faults)
{
    m_faults = faults;
    m_random.seed(faults.seed);
}

FaultyWire::Passage FaultyWire::carry(QByteArrayView bytes)
{
    Passage passage;
    if (m_faults.disconnectAfter >= 0) {
        passage.disconnects = bytes.size() > m_faults.disconnectAfter;
        bytes = bytes.first(qMin<qint64>(bytes.size(), m_faults.disconnectAfter));
        m_faults.disconnectAfter = passage.disconnects ? -1 : m_faults.disconnectAfter - bytes.size();
    }
    if (m_faults.dropRate + m_faults.corruptRate + m_faults.delayRate == 0) {
        passage.bytes = bytes.toByteArray();
        return passage;
    }
    for (const char byte : bytes) {
        if (happens(m_faults.delayRate))
            passage.delay = m_faults.delay;
        if (!happens(m_faults.dropRate))
            passage.bytes += happens(m_faults.corruptRate) ? static_cast<char>(byte ^ 1 << m_random.bounded(8)) : byte;
    }
    return passage;
}

} // namespace esparted::test
