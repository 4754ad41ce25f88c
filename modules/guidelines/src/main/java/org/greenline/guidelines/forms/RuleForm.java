package org.greenline.guidelines.forms;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.greenline.guidelines.RuleKind;
import org.greenline.guidelines.RuleText;
import org.greenline.kernel.BadInput;
import org.greenline.kernel.data.DataFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** The form for one rule, made from its record's components, so a new kind of rule needs no page of its own. */
public final class RuleForm implements Serializable {
    /**
     * A field in its place on the page.
     *
     * @param list the list that the field is an item of, if it is one
     */
    public record Row(
            RuleField field,
            String label,
            int depth,
            @Nullable RecordListField list) {}

    private static final String UNFINISHED = "Not a whole rule yet. ";

    private final RecordField root;

    private final String purpose;

    private RuleForm(RuleKind<?> kind, JsonNode stored) {
        KindOffer.OfferedKind offered = KindOffer.OfferedKind.of(kind);
        root = new RecordField(kind.name(), offered.name(), kind.type(), stored);
        purpose = offered.purpose();
    }

    public static RuleForm blank(RuleKind<?> kind) {
        return new RuleForm(kind, MissingNode.getInstance());
    }

    public static RuleForm of(RuleKind<?> kind, RuleText rule) {
        return new RuleForm(kind, DataFormat.JSON.readTree(rule.json()));
    }

    public String label() {
        return root.label();
    }

    public String purpose() {
        return purpose;
    }

    /** Finds what was picked on the lists. A reference that has not been found here is a fault. */
    public void lookUp(PickLists lists) {
        root.lookUp(lists, Map.of());
    }

    /** The rule as it would read, or what it still lacks. Marks no field that was not marked already. */
    public String readBack(PickLists lists) {
        lookUp(lists);
        List<RuleField> fields = rows().stream().map(Row::field).toList();
        List<RuleField> unmarked =
                fields.stream().filter(field -> field.error().isEmpty()).toList();
        Optional<RuleText> rule = filledIn();
        Optional<String> fault = fields.stream()
                .map(RuleField::error)
                .filter(error -> !error.isEmpty())
                .findFirst();
        unmarked.forEach(field -> field.fault(""));
        try {
            return rule.map(it -> lists.catalogue().read(it).describe())
                    .orElseGet(() -> UNFINISHED + fault.orElseThrow());
        } catch (BadInput e) {
            return UNFINISHED + e.getMessage();
        }
    }

    /** The tree of fields laid out flat, top to bottom. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        addRows(root, 0, rows);
        return rows;
    }

    /** Empty when a field is faulty; each such field then has its error. */
    public Optional<RuleText> filledIn() {
        List<Row> rows = rows();
        rows.forEach(row -> row.field().fault(""));
        JsonNode value = root.value();
        return rows.stream().allMatch(row -> row.field().error().isEmpty())
                ? Optional.of(new RuleText(root.name(), String.valueOf(value)))
                : Optional.empty();
    }

    public String inWords() {
        return root.inWords();
    }

    private static void addRows(RuleField parent, int depth, List<Row> rows) {
        int place = 0;
        for (RuleField part : parent.parts()) {
            rows.add(
                    parent instanceof RecordListField list
                            ? new Row(part, part.label() + " " + ++place, depth, list)
                            : new Row(part, part.label(), depth, null));
            addRows(part, depth + 1, rows);
        }
    }
}
