package org.retroflux.core.result;

import java.util.List;
import java.util.Optional;

/** The look-up that results and simulations share. */
final class Histories {
    private Histories() {}

    static Optional<History> find(List<Dataset> datasets, String subject, Measure measure) {
        return datasets.stream()
                .filter(dataset ->
                        dataset.subject().equals(subject) && dataset.measure().equals(measure))
                .filter(History.class::isInstance)
                .map(History.class::cast)
                .findFirst();
    }
}
