package org.greenline.guidelines.reading;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.greenline.guidelines.ClauseText;
import org.greenline.guidelines.Edition;
import org.greenline.guidelines.Manual;
import org.greenline.guidelines.RuleCatalogue;
import org.greenline.guidelines.comparison.Comparison;
import org.greenline.guidelines.comparison.MarkedClause;
import org.greenline.guidelines.comparison.MarkedTable;
import org.greenline.guidelines.comparison.Wording;
import org.greenline.guidelines.reading.Hit.Piece;
import org.greenline.kernel.Citation;
import org.greenline.kernel.TypedText;

/** A manual's wording, notes and rules, searchable in memory. A clause must have every word asked for, in any form. */
final class ManualIndex {
    private static final int MOST_HITS = 50;
    private static final int LONGEST_QUERY = 200;
    private static final int LEAD_IN = 8;
    private static final int PASSAGE = 36;

    // No stop words: "no" and "on" matter in "no smoke" and "on scene".
    private static final Analyzer ENGLISH = new EnglishAnalyzer(CharArraySet.EMPTY_SET);

    private record Entry(Citation citation, String heading, List<String> passages) {}

    private record Token(String term, int start, int end) {}

    private final List<Entry> entries = new ArrayList<>();
    private final IndexSearcher searcher;

    ManualIndex(Manual manual, RuleCatalogue catalogue) {
        ByteBuffersDirectory directory = new ByteBuffersDirectory();
        try {
            try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(ENGLISH))) {
                for (Edition edition : manual.editions()) {
                    for (ClauseText clause : edition.clauses()) {
                        add(writer, edition.cite(clause), clause, catalogue);
                    }
                }
            }
            searcher = new IndexSearcher(DirectoryReader.open(directory));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(IndexWriter writer, Citation citation, ClauseText clause, RuleCatalogue catalogue)
            throws IOException {
        String title = citation.label() + " " + clause.heading();
        MarkedClause shown = new Comparison(catalogue).unmarked(clause);
        // A typed copy of a table may be stale, and a passage would show it with no word of that.
        String wording = shown.passages().stream()
                .filter(passage -> !passage.typedCopy())
                .map(passage -> passage.words().plain())
                .collect(joining(" "));
        List<String> passages = Stream.of(
                        Stream.of(wording, shown.note().plain()),
                        shown.tables().stream()
                                .flatMap(table -> table.rows().stream())
                                .map(MarkedTable::inWords),
                        clause.rules().stream()
                                .map(rule ->
                                        Wording.of(catalogue.describe(rule)).plain()))
                .flatMap(texts -> texts)
                .toList();
        writer.addDocument(List.of(
                new StoredField("entry", entries.size()),
                new TextField("title", title, Store.NO),
                new TextField("wording", wording, Store.NO),
                new TextField("all", title + " " + String.join(" ", passages), Store.NO)));
        entries.add(new Entry(citation, clause.heading(), passages));
    }

    List<Hit> search(String words) {
        List<String> terms = tokens(TypedText.line("q", "The search", words, LONGEST_QUERY)).stream()
                .map(Token::term)
                .distinct()
                .toList();
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        for (String term : terms) {
            query.add(new TermQuery(new Term("all", term)), Occur.MUST);
            query.add(new TermQuery(new Term("wording", term)), Occur.SHOULD);
            query.add(new BoostQuery(new TermQuery(new Term("title", term)), 3), Occur.SHOULD);
        }
        try {
            List<Hit> hits = new ArrayList<>();
            for (ScoreDoc found : searcher.search(query.build(), MOST_HITS).scoreDocs) {
                Entry entry = entries.get(searcher.storedFields()
                        .document(found.doc)
                        .getField("entry")
                        .numericValue()
                        .intValue());
                String best = entry.passages().stream()
                        .max(Comparator.comparingLong(passage -> matches(passage, terms)))
                        .orElseThrow();
                hits.add(new Hit(entry.citation(), entry.heading(), excerpt(best, terms)));
            }
            return hits;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long matches(String passage, List<String> terms) {
        return tokens(passage).stream()
                .map(Token::term)
                .filter(terms::contains)
                .distinct()
                .count();
    }

    private static List<Piece> excerpt(String passage, List<String> terms) {
        List<Token> tokens = tokens(passage);
        int first = tokens.stream()
                .filter(token -> terms.contains(token.term()))
                .findFirst()
                .map(tokens::indexOf)
                .orElse(0);
        int from = Math.max(0, first - LEAD_IN);
        int to = Math.min(tokens.size(), from + PASSAGE);
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        if (from > 0) {
            pieces.add(new Piece("… ", false));
            done = tokens.get(from).start();
        }
        for (Token token : tokens.subList(from, to)) {
            if (terms.contains(token.term())) {
                pieces.add(new Piece(passage.substring(done, token.start()), false));
                pieces.add(new Piece(passage.substring(token.start(), token.end()), true));
                done = token.end();
            }
        }
        pieces.add(new Piece(
                to < tokens.size() ? passage.substring(done, tokens.get(to).start()) + "…" : passage.substring(done),
                false));
        return pieces;
    }

    private static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        try (TokenStream stream = ENGLISH.tokenStream("all", text)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
            stream.reset();
            while (stream.incrementToken()) {
                tokens.add(new Token(term.toString(), offsets.startOffset(), offsets.endOffset()));
            }
            stream.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tokens;
    }
}
