package org.greenline.commandline;

import java.util.List;

/** The lines that count patients and say what hospitals can take. */
final class CasualtyGrammar {

    /** A regular expression for its verbs that follow an incident. */
    static final String VERBS = "patients";

    /** A regular expression for its words that no list of units has. */
    static final String WORDS = "took|beds|diversion";

    static final List<GrammarRule> RULES = List.of();

    private CasualtyGrammar() {}
}
