package org.greenline.guidelines.merging;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greenline.kernel.data.DataFormat;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A three-way merge of JSON values, field by field and item by item. What is absent is a missing node.
 *
 * @param theirsWin which side's value stands where both changed the same thing
 */
record JsonMerge(boolean theirsWin) {

    static final JsonNode ABSENT = MissingNode.getInstance();

    JsonNode of(JsonNode base, JsonNode ours, JsonNode theirs) {
        if (ours.equals(theirs) || theirs.equals(base)) {
            return ours;
        }
        if (ours.equals(base)) {
            return theirs;
        }
        if (Stream.of(base, ours, theirs).allMatch(JsonNode::isArray)) {
            return items(
                    base.valueStream().toList(),
                    ours.valueStream().toList(),
                    theirs.valueStream().toList());
        }
        // An edit to the card of one type must not land on a card that the other side gave to another type.
        if (Stream.of(base, ours, theirs).allMatch(JsonNode::isObject)
                && ItemMatcher.nameOf(ours).equals(ItemMatcher.nameOf(theirs))) {
            return fields(base, ours, theirs);
        }
        return theirsWin ? theirs : ours;
    }

    private JsonNode fields(JsonNode base, JsonNode ours, JsonNode theirs) {
        ObjectNode merged = DataFormat.JSON.createObjectNode();
        Stream.concat(ours.propertyNames().stream(), theirs.propertyNames().stream())
                .distinct()
                .forEach(name -> {
                    JsonNode value = of(base.path(name), ours.path(name), theirs.path(name));
                    if (!value.isMissingNode()) {
                        merged.set(name, value);
                    }
                });
        return merged;
    }

    private JsonNode items(List<JsonNode> base, List<JsonNode> ours, List<JsonNode> theirs) {
        List<Integer> baseIds = IntStream.range(0, base.size()).boxed().toList();
        List<Integer> ourIds = identify(base, ours, base.size());
        List<Integer> theirIds = identify(base, theirs, base.size() + ours.size());
        List<Integer> weAdded = added(ourIds, base.size());
        List<Integer> theyAdded = added(theirIds, base.size());
        ItemMatcher.twins(
                        weAdded.stream().map(ours::get).toList(),
                        theyAdded.stream().map(theirs::get).toList())
                .forEach((i, j) -> theirIds.set(theyAdded.get(j), ourIds.get(weAdded.get(i))));
        ArrayNode merged = DataFormat.JSON.createArrayNode();
        for (int id : MergedOrder.of(baseIds, ourIds, theirIds, it -> 0)) {
            JsonNode item = of(item(base, baseIds, id), item(ours, ourIds, id), item(theirs, theirIds, id));
            // One side may have added what the other arrived at by an edit.
            boolean twice = id >= base.size()
                    && !base.contains(item)
                    && (!ourIds.contains(id) ? ours.contains(item) : !theirIds.contains(id) && theirs.contains(item));
            if (!item.isMissingNode() && !twice) {
                merged.add(item);
            }
        }
        return merged;
    }

    /** Each item's place in the base, or else a number of its own. */
    private static List<Integer> identify(List<JsonNode> base, List<JsonNode> side, int firstNew) {
        List<Integer> ids = new ArrayList<>(
                IntStream.range(firstNew, firstNew + side.size()).boxed().toList());
        ItemMatcher.edits(base, side).forEach((from, to) -> ids.set(to, from));
        return ids;
    }

    private static List<Integer> added(List<Integer> ids, int inBase) {
        return IntStream.range(0, ids.size())
                .filter(place -> ids.get(place) >= inBase)
                .boxed()
                .toList();
    }

    private static JsonNode item(List<JsonNode> items, List<Integer> ids, int id) {
        int place = ids.indexOf(id);
        return place < 0 ? ABSENT : items.get(place);
    }
}
