package org.retroflux.io.records.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;

/** Collects what the user is told about a reading. Saying the same thing twice says it once. */
public final class Notes {
    private final Map<String, Set<String>> facts = new LinkedHashMap<>();
    private final Map<String, Concern> warnings = new LinkedHashMap<>();

    /** States how one aspect of the file was read, such as its "Encoding". */
    public void fact(String topic, String statement) {
        facts.putIfAbsent(topic, new LinkedHashSet<>());
        facts.get(topic).add(statement);
    }

    /** Reports something that may make the result wrong, with the setting that decides it. */
    public void warn(Concern concern, String message) {
        warnings.put(message, concern);
    }

    /** The statements by topic, in the order they were made. */
    public List<Fact> facts() {
        List<Fact> account = new ArrayList<>();
        for (Map.Entry<String, Set<String>> fact : facts.entrySet()) {
            account.add(new Fact(fact.getKey(), String.join("; ", fact.getValue())));
        }
        return List.copyOf(account);
    }

    /** The warnings, each beginning with the name of its file. */
    public List<Warning> warnings(String file) {
        List<Warning> list = new ArrayList<>();
        for (Map.Entry<String, Concern> warning : warnings.entrySet()) {
            list.add(new Warning(warning.getValue().code(), file + ": " + warning.getKey()));
        }
        return List.copyOf(list);
    }
}
