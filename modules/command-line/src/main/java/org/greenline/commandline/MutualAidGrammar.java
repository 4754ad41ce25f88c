package org.greenline.commandline;

import java.util.List;

/** The lines about help from outside the county. */
final class MutualAidGrammar {

    /** A regular expression for its verbs that follow an incident. */
    static final String VERBS = "order";

    /** A regular expression for its words that no list of units has. */
    static final String WORDS = "order";

    static final List<GrammarRule> RULES = List.of();

    private MutualAidGrammar() {}
}
