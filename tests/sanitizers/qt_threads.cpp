// Qt is not instrumented, so ThreadSanitizer cannot see the futexes that order a queued call after its
// posting, or wait() after a thread's end. The linker sends our calls through here, where that order is
// declared.

#include <QEvent>
#include <QThread>
#include <QThreadStorage>

#include <sanitizer/tsan_interface.h>

#define WILCO_INVOKE                                                                                         \
    "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv"
#define WILCO_ACTIVATE "_ZN11QMetaObject8activateEP7QObjectPKS_iPPv"
#define WILCO_WAIT "_ZN7QThread4waitE14QDeadlineTimer"

using QtPrivate::QSlotObjectBase;

bool realInvoke(QObject*, QSlotObjectBase*, Qt::ConnectionType, void*) asm("__real_" WILCO_INVOKE);
bool wrappedInvoke(QObject*, QSlotObjectBase*, Qt::ConnectionType, void*) asm("__wrap_" WILCO_INVOKE);
void realActivate(QObject*, const QMetaObject*, int, void**) asm("__real_" WILCO_ACTIVATE);
void wrappedActivate(QObject*, const QMetaObject*, int, void**) asm("__wrap_" WILCO_ACTIVATE);
bool realWait(QThread*, QDeadlineTimer) asm("__real_" WILCO_WAIT);
bool wrappedWait(QThread*, QDeadlineTimer) asm("__wrap_" WILCO_WAIT);
void realFunctionExit() asm("__real___tsan_func_exit");
void wrappedFunctionExit() asm("__wrap___tsan_func_exit");

namespace {

/// Orders one invoked function after its caller, and a blocked caller after the function.
class OrderedCall : public QSlotObjectBase {
public:
    OrderedCall(QSlotObjectBase* function, void* caller)
        : QSlotObjectBase(operate), m_function(function), m_caller(caller) {
        __tsan_release(this);
    }

private:
    static void operate(int operation, QSlotObjectBase* base, QObject* receiver, void** arguments, bool*) {
        auto* self = static_cast<OrderedCall*>(base);
        __tsan_acquire(self);
        if (operation == Call) {
            self->m_function->call(receiver, arguments);
            __tsan_release(self);
            if (self->m_caller)
                __tsan_release(self->m_caller);
        } else if (operation == Destroy) {
            self->m_function->destroyIfLastRef();
            delete self;
        }
    }

    QSlotObjectBase* m_function;
    void* m_caller;
};

/// A signal's receivers are known only to Qt, so a queued slot is ordered after every signal emitted so far.
char anySignal = 0;
thread_local int signalsUnderWay = 0;

/// Thread storage is destroyed after a thread's last event, and before wait() returns.
struct ThreadEnd {
    QThread* thread = QThread::currentThread();
    ~ThreadEnd() { __tsan_release(thread); }
};

bool beforeEvent(void** arguments) {
    static auto* ends = new QThreadStorage<ThreadEnd>;
    ends->localData();
    if (static_cast<QEvent*>(arguments[1])->type() == QEvent::MetaCall)
        __tsan_acquire(&anySignal);
    return false;
}

[[maybe_unused]] const bool watchingEvents =
    QInternal::registerCallback(QInternal::EventNotifyCallback, beforeEvent);

} // namespace

bool wrappedInvoke(QObject* receiver, QSlotObjectBase* function, Qt::ConnectionType type, void* result) {
    const auto caller = type == Qt::BlockingQueuedConnection ? std::make_unique<char>() : nullptr;
    const bool invoked = realInvoke(receiver, new OrderedCall(function, caller.get()), type, result);
    if (caller)
        __tsan_acquire(caller.get());
    return invoked;
}

void wrappedActivate(QObject* sender, const QMetaObject* type, int signal, void** arguments) {
    __tsan_release(&anySignal);
    ++signalsUnderWay;
    realActivate(sender, type, signal, arguments);
    --signalsUnderWay;
}

/// Qt copies a queued signal's arguments within activate(), by our constructors. Their return is the last
/// that we see before the call is posted.
void wrappedFunctionExit() {
    if (signalsUnderWay > 0)
        __tsan_release(&anySignal);
    realFunctionExit();
}

bool wrappedWait(QThread* thread, QDeadlineTimer deadline) {
    const bool ended = realWait(thread, deadline);
    if (ended)
        __tsan_acquire(thread);
    return ended;
}

extern "C" const char* __tsan_default_options() {
    return "halt_on_error=1 history_size=7";
}

extern "C" const char* __tsan_default_suppressions() {
    return
        // What these libraries allocate and copy, under locks of their own.
        "called_from_lib:libQt6Core.so\n"
        "called_from_lib:libglib-2.0.so\n";
}
