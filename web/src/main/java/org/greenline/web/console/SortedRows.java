package org.greenline.web.console;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/**
 * Gives a data table its rows, read afresh each time that it is drawn. The table itself remembers its order, filter and
 * page.
 */
public final class SortedRows<T> extends LazyDataModel<T> {
    private static final long serialVersionUID = 1L;
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int WIDEST_NUMBER = 19;

    private final transient Function<String, List<T>> search;
    private final transient Map<String, Function<T, ? extends @Nullable Object>> columns = new HashMap<>();
    private String sought = "";

    public SortedRows(Supplier<List<T>> source) {
        search = text -> holding(text, source.get());
    }

    private SortedRows(Function<String, List<T>> search) {
        this.search = search;
    }

    /** For rows that have a search of their own, which is given what is typed in Find. */
    public static <T> SortedRows<T> foundBy(Function<String, List<T>> search) {
        return new SortedRows<>(search);
    }

    /** A page's bean is restored as a new object in each request, so rows that read from it must not outlast one. */
    @SuppressWarnings("unchecked") // A page has one kind of row.
    public static <R extends LazyDataModel<?>> R forThisRequest(Object page, Supplier<R> rows) {
        return (R) FacesContext.getCurrentInstance()
                .getAttributes()
                .computeIfAbsent(List.of(SortedRows.class, page), key -> rows.get());
    }

    /** What the column with this {@code field} is sorted by. Find looks through all of them. */
    public SortedRows<T> column(String field, Function<T, ? extends @Nullable Object> value) {
        columns.put(field, value);
        return this;
    }

    @Override
    public int count(Map<String, FilterMeta> filters) {
        return matching(filters).size();
    }

    @Override
    public List<T> load(int first, int size, Map<String, SortMeta> sorts, Map<String, FilterMeta> filters) {
        List<T> rows = new ArrayList<>(matching(filters));
        for (SortMeta sort : sorts.values()) {
            Function<T, ? extends @Nullable Object> column = Objects.requireNonNull(columns.get(sort.getField()));
            Comparator<T> order = comparing(row -> sortKey(column.apply(row)));
            rows.sort(sort.getOrder().isDescending() ? order.reversed() : order);
        }
        return rows.stream().skip(first).limit(size).toList();
    }

    /** What is typed in Find. */
    public String getSought() {
        return sought;
    }

    public void setSought(@Nullable String sought) {
        this.sought = Objects.toString(sought, "");
    }

    private List<T> matching(Map<String, FilterMeta> filters) {
        FilterMeta find = filters.get(FilterMeta.GLOBAL_FILTER_KEY);
        sought = find == null ? "" : Objects.toString(find.getFilterValue(), "");
        return search.apply(sought);
    }

    private List<T> holding(String typed, List<T> rows) {
        List<String> words = Arrays.asList(text(typed).strip().split("\\s+"));
        return rows.stream()
                .filter(row -> words.stream().allMatch(wordsOf(row)::contains))
                .toList();
    }

    private String wordsOf(T row) {
        return columns.values().stream().map(column -> text(column.apply(row))).collect(joining(" "));
    }

    /** Pads each number, so that station 9 comes before station 10. */
    private static String sortKey(@Nullable Object value) {
        return DIGITS.matcher(text(value))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, WIDEST_NUMBER - number.group().length())) + number.group());
    }

    private static String text(@Nullable Object value) {
        return Objects.toString(value, "").toLowerCase(Locale.ROOT);
    }
}
