package org.retroflux.io.records.time;

import java.util.Arrays;
import org.retroflux.io.records.cells.Row;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;

/** Times from a column of elapsed time, with the start from the coarser stamps beside it, so that files line up. */
final class AnchoredClock implements Clock {
    private final Clock elapsed;
    private final Clock stamps;
    private final Doubles anchorLine = new Doubles();
    private int rows;
    private int anchorRow;

    AnchoredClock(Clock elapsed, Clock stamps) {
        this.elapsed = elapsed;
        this.stamps = stamps;
    }

    @Override
    public Tick read(Row row) {
        Tick tick = elapsed.read(row);
        if (tick == Tick.TIMED) {
            if (anchorLine.size() == 0 && stamps.read(row) == Tick.TIMED) {
                anchorLine.add(row.line());
                anchorRow = rows;
            }
            rows++;
        }
        return tick;
    }

    @Override
    public Timeline finish(Doubles lines, Notes notes) {
        Timeline timeline = elapsed.finish(lines, notes);
        if (anchorLine.size() == 0 || timeline.start().isPresent()) {
            return timeline;
        }
        Timeline anchor = stamps.finish(anchorLine, notes);
        notes.fact("Time", "the stamps give only the start");
        double[] seconds = timeline.seconds();
        double shift = anchor.seconds()[0] - seconds[anchorRow];
        Arrays.setAll(seconds, row -> Origin.shifted(seconds[row], shift));
        return new Timeline(seconds, anchor.start(), false);
    }
}
