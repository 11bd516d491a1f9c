package org.retroflux.core.problem;

import java.nio.file.Path;
import java.util.List;
import org.retroflux.core.Fact;

/** How one file of measurements was read. */
public record RecordAccount(Path file, List<Fact> facts) {}
