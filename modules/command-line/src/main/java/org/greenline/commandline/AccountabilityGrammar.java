package org.greenline.commandline;

import java.util.List;
import java.util.Optional;
import org.greenline.incidents.commands.IdLookup;
import org.greenline.incidents.commands.ParsedLine;

/** The lines that account for crews. */
final class AccountabilityGrammar {

    /** A regular expression for its verbs that follow an incident. */
    static final String VERBS = "mayday|par|name|benchmark";

    /** A regular expression for its words that no list of units has. */
    static final String WORDS = "mayday|par|div|division|group";

    static final List<GrammarRule> RULES = List.of();

    private AccountabilityGrammar() {}

    static Optional<ParsedLine> benchmarkIn(String line, IdLookup lookup) {
        return Optional.empty();
    }
}
