// A QEMU plugin that prints how many instructions the guest ran, to standard error.
// Debian ships no qemu-plugin.h, so the few functions that it needs are declared here.
#include <atomic>
#include <cstdint>
#include <cstdio>

extern "C" {
void qemu_plugin_register_vcpu_tb_trans_cb(uint64_t id, void (*translated)(uint64_t, void *block));
void qemu_plugin_register_vcpu_tb_exec_cb(void *block, void (*run)(unsigned, void *), int flags, void *data);
void qemu_plugin_register_atexit_cb(uint64_t id, void (*ended)(uint64_t, void *), void *data);
size_t qemu_plugin_tb_n_insns(const void *block);

int qemu_plugin_version = 1;  // that of QEMU 7 and 8

static std::atomic<unsigned long long> total;

int qemu_plugin_install(uint64_t id, const void *, int, char **) {
    qemu_plugin_register_vcpu_tb_trans_cb(id, [](uint64_t, void *block) {
        auto add = [](unsigned, void *count) { total += reinterpret_cast<size_t>(count); };
        qemu_plugin_register_vcpu_tb_exec_cb(block, add, 0, reinterpret_cast<void *>(qemu_plugin_tb_n_insns(block)));
    });
    qemu_plugin_register_atexit_cb(id, [](uint64_t, void *) { fprintf(stderr, "%llu", total.load()); }, nullptr);
    return 0;
}
}
