package org.retroflux.releng.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints a row of a Markdown table for each job. An answer that disagrees with its peer's ends the run. */
public final class Benchmark {
    private static final int FEW = 3;
    private static final int MANY = 7;
    private static final String FLUX = "5e4*sin(t/3+4*sin(t/41))*abs(sin(t/17))";

    /** Two estimates from noisy readings differ; this is the most that they may, as a share of the RMS flux. */
    private static final double ESTIMATES_AGREE = 0.25;

    private final Bench bench;

    private Benchmark(Bench bench) {
        this.bench = bench;
    }

    /** Takes the checkout, a scratch folder that holds these classes, and the jobs. */
    public static void main(String[] arguments) {
        Benchmark all = new Benchmark(new Bench(Path.of(arguments[0]), Path.of(arguments[1])));
        Workbench workbench = new Workbench(all.bench);
        Map<String, Runnable> jobs = new LinkedHashMap<>();
        jobs.put("plate", all::plate);
        jobs.put("mould", all::mould);
        jobs.put("slab", all::slab);
        jobs.put("dense", all::dense);
        jobs.put("long", all::longRecord);
        jobs.put("start", all::start);
        jobs.put("kernels", all::kernels);
        jobs.put("batch", all::batch);
        jobs.put("window", () -> row("workbench, window shown | %.1f s | |", workbench.start()));
        jobs.put("edit", () -> row("workbench, slab redrawn after an edit | %.2f s | |", workbench.edit()));
        List<String> wanted =
                arguments.length > 2 ? List.of(arguments).subList(2, arguments.length) : List.copyOf(jobs.keySet());
        if (!jobs.keySet().containsAll(wanted)) {
            System.err.println("The jobs are: " + String.join(" ", jobs.keySet()));
            System.exit(2);
        }
        System.out.println("| Job | Retroflux | Peer | Ratio |\n|---|---|---|---|");
        wanted.forEach(job -> jobs.get(job).run());
    }

    private static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    private static double percent(String job, double difference, double limit) {
        if (!(difference <= limit)) {
            throw new IllegalStateException(job + ": the answers differ by " + 100 * difference + " %");
        }
        return 100 * difference;
    }

    private void plate() {
        List<Timing> runs = bench.inTurn(
                FEW,
                List.of(
                        bench.retroflux("simulate example:plate-2d", "plate-2d"),
                        List.of("FreeFem++-nw", "-v", "0", bench.peer("plate-2d.edp"))));
        forward("plate-2d", runs.get(0), runs.get(1));
    }

    private void forward(String job, Timing ours, Timing peer) {
        double[] readings = bench.column(job + "/measurements.csv", 1);
        double difference = percent(job, Math.abs(readings[readings.length - 1] / peer.number(0) - 1), 1e-3);
        row(
                "`simulate example:%s` | %s | FreeFem++: %s | %.1f× faster, %.1f× the memory, %.3f %% apart",
                job, ours, peer, peer.seconds() / ours.seconds(), ours.megabytes() / peer.megabytes(), difference);
    }

    private void mould() {
        for (String mesh : List.of("fine.mesh", "fine.msh")) {
            bench.run(List.of(
                    "gmsh",
                    "-3",
                    "-clmin",
                    "0.0035",
                    "-clmax",
                    "0.0035",
                    "-string",
                    "Mesh.SaveElementTagType=2;",
                    "-o",
                    mesh,
                    bench.example("mould-3d/plate.geo")));
        }
        List<Timing> runs = bench.inTurn(
                FEW,
                List.of(
                        bench.retroflux("simulate example:mould-3d --mesh fine.msh", "mould-3d"),
                        List.of("FreeFem++-nw", "-v", "0", bench.peer("mould-3d.edp"), "fine.mesh"),
                        bench.retroflux("solve example:mould-plate", "mould-plate")));
        forward("mould-3d", runs.get(0), runs.get(1));
        row(
                "`solve example:mould-plate` | %s | that forward run | %.2f× its time",
                runs.get(2), runs.get(2).seconds() / runs.get(1).seconds());
    }

    private List<String> tikhonov(String record) {
        return List.of("/usr/bin/python3", bench.peer("dense_tikhonov.py"), record, "peer.csv");
    }

    private void slab() {
        List<Timing> runs = bench.inTurn(
                MANY,
                List.of(
                        bench.retroflux("solve example:slab-flux", "slab"),
                        tikhonov(bench.example("slab-flux/measurements.csv")),
                        bench.retroflux("solve example:quench-probe", "quench")));
        double peer = runs.get(1).seconds();
        row(
                "`solve example:slab-flux`, 601 readings | %s | dense Tikhonov: %s | %.1f× its time, %.0f %% apart",
                runs.get(0), runs.get(1), runs.get(0).seconds() / peer, fromPeer());
        row(
                "`solve example:quench-probe` | %s | that run | %.1f× its time",
                runs.get(2), runs.get(2).seconds() / peer);
    }

    /** The peer gives the flux midway between the readings. */
    private double fromPeer() {
        double[] ours = bench.column("slab/front-flux.csv", 1);
        return apart(
                IntStream.range(1, ours.length)
                        .mapToDouble(k -> (ours[k - 1] + ours[k]) / 2)
                        .toArray(),
                bench.column("peer.csv", 1));
    }

    private static double apart(double[] ours, double[] theirs) {
        double squares = IntStream.range(0, ours.length)
                .mapToDouble(k -> Math.pow(ours[k] - theirs[k], 2))
                .sum();
        return percent(
                "slab-flux",
                Math.sqrt(squares
                        / Arrays.stream(theirs).map(value -> value * value).sum()),
                ESTIMATES_AGREE);
    }

    /** Simulates a record with a reading every 0.1 s, and gives the command that solves it. */
    private List<String> solveRecord(int steps) {
        bench.run(bench.retroflux(
                "simulate example:slab-flux --noise 0.2 --set study.timeStep=0.1 --set front.flux=" + FLUX
                        + " --set study.endTime=" + steps / 10,
                "truth" + steps));
        return bench.retroflux("solve example:slab-flux --data truth" + steps + "/measurements.csv", "slab");
    }

    /** The peer takes a minute or more, and is run once. */
    private void dense() {
        Timing ours = bench.inTurn(MANY, List.of(solveRecord(5000))).getFirst();
        Timing peer = bench.run(tikhonov("truth5000/measurements.csv"));
        row(
                "the slab, 5001 readings | %s | dense Tikhonov: %s | %.0f× faster, %.2f of the memory, %.0f %% apart",
                ours, peer, peer.seconds() / ours.seconds(), ours.megabytes() / peer.megabytes(), fromPeer());
    }

    private void longRecord() {
        List<Timing> runs = bench.inTurn(
                1,
                Stream.of(100_000, 1_000_000)
                        .map(steps -> Bench.under(solveRecord(steps), "env", "RETROFLUX_JAVA_OPTIONS=-Xmx1g"))
                        .toList());
        row(
                "the slab, 1 000 000 readings, 1 GB heap | %s | itself at 100 000: %s | %.1f× its time, %.0f %% from the truth",
                runs.get(1),
                runs.get(0),
                runs.get(1).seconds() / runs.get(0).seconds(),
                apart(bench.column("slab/front-flux.csv", 1), bench.column("truth1000000/front-flux.csv", 1)));
    }

    private void start() {
        List<Timing> runs = bench.inTurn(
                MANY,
                List.of(
                        Bench.java(Empty.class, bench.folder().toString()),
                        List.of(bench.launcher(), "--help"),
                        List.of(bench.launcher(), "check", "example:slab-flux")));
        for (int i = 1; i <= 2; i++) {
            row(
                    "`%s` | %s | empty Java program: %s | %.2f s more",
                    i == 1 ? "--help" : "check example:slab-flux",
                    runs.get(i),
                    runs.get(0),
                    runs.get(i).seconds() - runs.get(0).seconds());
        }
    }

    private void kernels() {
        Timing ours = bench.run(Bench.java(Kernels.class, System.getProperty("java.class.path")));
        Timing peer = bench.run(List.of("/usr/bin/python3", bench.peer("dense_kernels.py")));
        for (int i = 0; i < 2; i++) {
            row(
                    "dense %s, n = 1000 | %.0f GFLOP/s | OpenBLAS: %.0f GFLOP/s | %.2f of its rate",
                    i == 0 ? "product" : "Cholesky", ours.number(i), peer.number(i), ours.number(i) / peer.number(i));
        }
    }

    private void batch() {
        String command = "batch example:slab-flux --sweep TC1.depth="
                + IntStream.range(0, 200)
                        .mapToObj(i -> (19_000 + 10 * i) + "e-7")
                        .collect(Collectors.joining(","));
        Timing two = bench.run(Bench.under(bench.retroflux(command, "two"), "taskset", "-c", "0,1"));
        Timing one = bench.run(Bench.under(bench.retroflux(command, "one"), "taskset", "-c", "0"));
        bench.run(List.of("cmp", "one/batch.csv", "two/batch.csv"));
        row(
                "`batch` of 200 slabs on two cores | %s | itself on one: %s | %.2f× faster, the same table",
                two, one, one.seconds() / two.seconds());
    }
}
