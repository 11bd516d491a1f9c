package org.retroflux.io.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Format 4.1, in which nodes and elements come in blocks, one for each entity, and the entities carry the groups. */
final class Msh4 implements MshFormat {
    private final MshInput input;
    private final MshContent content;
    private final Map<MshContent.Tag, int[]> groups = new HashMap<>();

    Msh4(MshInput input, MshContent content) {
        this.input = input;
        this.content = content;
    }

    @Override
    public boolean read(String section) {
        switch (section) {
            case "Entities" -> readEntities();
            case "Nodes" -> readBlocks(this::readNodes);
            case "Elements" -> readBlocks(this::readElements);
            case "PartitionedEntities" -> throw input.error("the mesh is partitioned", "Save it without partitions.");
            default -> {
                return false;
            }
        }
        return true;
    }

    private int count() {
        return input.count(input.size());
    }

    private void readEntities() {
        int[] counts = {count(), count(), count(), count()};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int left = counts[dimension]; left > 0; left--) {
                int entity = input.integer();
                skipReals(dimension == 0 ? 3 : 6); // its place or its bounding box
                groups.put(new MshContent.Tag(dimension, entity), integers());
                if (dimension > 0) {
                    integers(); // the entities that bound it
                }
            }
        }
    }

    private int[] integers() {
        return IntStream.generate(input::integer).limit(count()).toArray();
    }

    private void skipReals(int count) {
        for (int left = count; left > 0; left--) {
            input.real();
        }
    }

    private void readBlocks(Consumer<MshContent.Tag> block) {
        int blocks = count();
        count(); // the total, and then the least and the greatest tag
        input.size();
        input.size();
        for (; blocks > 0; blocks--) {
            block.accept(new MshContent.Tag(input.integer(), input.integer()));
        }
    }

    private void readNodes(MshContent.Tag entity) {
        boolean parametric = input.integer() != 0;
        for (long tag : LongStream.generate(input::size).limit(count()).toArray()) {
            content.readNode(tag);
            skipReals(parametric ? entity.dimension() : 0);
        }
    }

    private void readElements(MshContent.Tag entity) {
        int type = input.integer();
        int[] own = groups.getOrDefault(entity, new int[0]);
        for (int left = count(); left > 0; left--) {
            content.readElement(input.size(), type, entity.number(), own, input::size);
        }
    }
}
