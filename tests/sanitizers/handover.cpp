// Hands a value between threads in each way that Wilco does. Told "call", "signal" or "end", it also touches
// the value where nothing orders that, to show that qt_threads.cpp leaves real races visible.

#include <QCoreApplication>
#include <QThread>

#include <atomic>

namespace {

int value = 0;
/// Being relaxed, these decide who goes first without ordering anything.
std::atomic<int> posted = 0;
std::atomic<int> handled = 0;

void await(const std::atomic<int>& counter, int count) {
    while (counter.load(std::memory_order_relaxed) < count)
        QThread::yieldCurrentThread();
}

void handle() {
    // A call that ends while its caller still holds a reference to it is rightly ordered before that caller.
    await(posted, handled.load(std::memory_order_relaxed) + 1);
    ++value;
    handled.fetch_add(1, std::memory_order_relaxed);
}

} // namespace

class Caller : public QObject {
    Q_OBJECT
Q_SIGNALS:
    void called(const QList<int>& copied);
};

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QString race = QCoreApplication::arguments().value(1);
    QThread thread;
    QObject worker;
    Caller caller;
    worker.moveToThread(&thread);
    QObject::connect(&caller, &Caller::called, &worker, [](const QList<int>& copied) {
        if (!copied.isEmpty())
            handle();
    });
    thread.start();

    const auto handOver = [&](const char* name, int count, auto post, auto settle) {
        ++value;
        post();
        posted.store(count, std::memory_order_relaxed);
        await(handled, count);
        if (race == QLatin1String(name))
            ++value;
        settle();
    };
    const auto call = [&] { QMetaObject::invokeMethod(&worker, handle); };
    const auto block = [&] { QMetaObject::invokeMethod(&worker, [] {}, Qt::BlockingQueuedConnection); };
    handOver("call", 1, call, block);
    handOver("signal", 2, [&] { Q_EMIT caller.called({1}); }, block);
    handOver("end", 3, call, [&] {
        thread.quit();
        thread.wait();
    });
    return value == 6 ? 0 : 1;
}

#include "handover.moc"
