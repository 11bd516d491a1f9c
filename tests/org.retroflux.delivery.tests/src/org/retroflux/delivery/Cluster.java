package org.retroflux.delivery;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A Slurm of one node and one processor, whose daemons, ports and files are all the test's own. */
final class Cluster implements AutoCloseable {
    private static final Path DAEMONS = Path.of("/usr/sbin");
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Path folder;
    private final Path settings;
    private final List<Process> daemons = new ArrayList<>();

    Cluster(Path folder) throws IOException {
        this.folder = folder;
        settings = folder.resolve("slurm.conf");
        String host = new Shell(folder).run("uname", "-n").out().strip().split("\\.")[0];
        try (ServerSocket one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Files.writeString(settings, """
                    ClusterName=test
                    SlurmctldHost=%1$s(127.0.0.1)
                    SlurmctldPort=%4$s
                    SlurmdPort=%5$s
                    SlurmUser=%2$s
                    SlurmdUser=%2$s
                    AuthInfo=socket=%3$s/munge.socket
                    StateSaveLocation=%3$s/state
                    SlurmdSpoolDir=%3$s/spool
                    SlurmctldPidFile=%3$s/slurmctld.pid
                    SlurmdPidFile=%3$s/slurmd.pid
                    ProctrackType=proctrack/linuxproc
                    TaskPlugin=task/none
                    MpiDefault=none
                    SelectType=select/cons_tres
                    SlurmdParameters=config_overrides
                    SchedulerParameters=batch_sched_delay=0,sched_interval=1
                    NodeName=node NodeHostname=%1$s NodeAddr=127.0.0.1 CPUs=1
                    PartitionName=all Nodes=node Default=YES State=UP
                    """.formatted(
                            host, System.getProperty("user.name"), folder, one.getLocalPort(), other.getLocalPort()));
        }
    }

    static boolean isInstalled() {
        return Stream.of("munged", "slurmctld", "slurmd").map(DAEMONS::resolve).allMatch(Files::isExecutable);
    }

    void start() throws IOException {
        Files.writeString(folder.resolve("munge.key"), UUID.randomUUID() + " " + UUID.randomUUID());
        daemon(
                "munged",
                "--foreground",
                "--force",
                "--key-file=" + folder.resolve("munge.key"),
                "--socket=" + folder.resolve("munge.socket"),
                "--pid-file=" + folder.resolve("munge.pid"),
                "--seed-file=" + folder.resolve("munge.seed"));
        await("munge listens", () -> Files.exists(folder.resolve("munge.socket")));
        daemon("slurmctld", "-D");
        daemon("slurmd", "-D", "-N", "node");
        await(
                "the node is idle",
                () -> shell(folder)
                        .attempt("sinfo", "--noheader", "--format=%T")
                        .out()
                        .strip()
                        .equals("idle"));
    }

    private void daemon(String name, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(DAEMONS.resolve(name).toString()), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("daemons.log").toFile()));
        builder.environment().put("SLURM_CONF", settings.toString());
        daemons.add(builder.start());
    }

    /** For programs that are to submit to it. */
    Shell shell(Path work) {
        return new Shell(work).with("SLURM_CONF", settings);
    }

    void await(String what, BooleanSupplier condition) throws IOException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline) || !daemons.stream().allMatch(Process::isAlive)) {
                throw new IOException(
                        "Waited in vain until " + what + ":\n" + Files.readString(folder.resolve("daemons.log")));
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    @Override
    public void close() {
        for (Process daemon : daemons.reversed()) {
            daemon.descendants().forEach(ProcessHandle::destroyForcibly);
            daemon.destroyForcibly().onExit().join();
        }
    }
}
