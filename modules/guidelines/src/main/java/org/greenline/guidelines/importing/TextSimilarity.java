package org.greenline.guidelines.importing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** How like each of some texts another text is: the cosine of their word stems, with rare words counting for more. */
final class TextSimilarity {
    private static final Analyzer ENGLISH = new EnglishAnalyzer();

    private record Posting(int text, double weight) {}

    private final int size;
    private final Map<String, Integer> textsWith = new HashMap<>();
    private final Map<String, List<Posting>> postings = new HashMap<>();

    TextSimilarity(List<String> texts) {
        size = texts.size();
        List<Map<String, Integer>> counted =
                texts.stream().map(TextSimilarity::stems).toList();
        counted.forEach(stems -> stems.keySet().forEach(stem -> textsWith.merge(stem, 1, Integer::sum)));
        for (int i = 0; i < size; i++) {
            for (Map.Entry<String, Double> weight : weights(counted.get(i)).entrySet()) {
                postings.computeIfAbsent(weight.getKey(), stem -> new ArrayList<>())
                        .add(new Posting(i, weight.getValue()));
            }
        }
    }

    /** From 0 to 1, for each of the texts in turn. */
    double[] to(String other) {
        double[] likeness = new double[size];
        weights(stems(other)).forEach((stem, weight) -> {
            for (Posting posting : postings.getOrDefault(stem, List.of())) {
                likeness[posting.text()] += weight * posting.weight();
            }
        });
        return likeness;
    }

    private Map<String, Double> weights(Map<String, Integer> stems) {
        Map<String, Double> weights = new HashMap<>();
        stems.forEach((stem, count) ->
                weights.put(stem, Math.sqrt(count) * Math.log(1 + (double) size / textsWith.getOrDefault(stem, 1))));
        double length = Math.sqrt(
                weights.values().stream().mapToDouble(weight -> weight * weight).sum());
        weights.replaceAll((stem, weight) -> length == 0 ? 0 : weight / length);
        return weights;
    }

    private static Map<String, Integer> stems(String text) {
        Map<String, Integer> stems = new HashMap<>();
        try (TokenStream tokens = ENGLISH.tokenStream("", text)) {
            CharTermAttribute stem = tokens.addAttribute(CharTermAttribute.class);
            tokens.reset();
            while (tokens.incrementToken()) {
                stems.merge(stem.toString(), 1, Integer::sum);
            }
            tokens.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stems;
    }
}
