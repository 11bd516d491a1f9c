package org.retroflux.io.mesh;

/** Format 2.2, in which an element carries one group, and stands again for each further one. */
record Msh2(MshInput input, MshContent content) implements MshFormat {
    @Override
    public boolean read(String section) {
        switch (section) {
            case "Nodes" -> {
                for (int left = count(); left > 0; left--) {
                    content.readNode(input.integer());
                }
            }
            case "Elements" -> readElements();
            case "ParametricNodes" ->
                throw input.error(
                        "the nodes are saved with parametric coordinates",
                        "Save the mesh without them, or in format 4.1.");
            default -> {
                return false;
            }
        }
        return true;
    }

    private int count() {
        int count = input.count(input.textInteger());
        input.endLine();
        return count;
    }

    private void readElements() {
        int left = count();
        while (left > 0) {
            if (input.isBinary()) {
                int type = input.integer();
                int alike = input.count(input.integer());
                int tags = input.count(input.integer());
                for (; alike > 0; alike--, left--) {
                    readElement(input.integer(), type, tags);
                }
            } else {
                readElement(input.integer(), input.integer(), input.count(input.integer()));
                left--;
            }
        }
    }

    private void readElement(int tag, int type, int tags) {
        int group = tags > 0 ? input.integer() : 0;
        int entity = tags > 1 ? input.integer() : 0;
        for (int partition = 2; partition < tags; partition++) {
            input.integer();
        }
        content.readElement(tag, type, entity, group == 0 ? new int[0] : new int[] {group}, input::integer);
    }
}
