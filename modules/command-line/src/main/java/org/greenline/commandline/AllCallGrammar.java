package org.greenline.commandline;

import java.util.List;
import org.greenline.allcall.commands.AssignAllCallUnits;
import org.greenline.allcall.commands.MoveStaging;
import org.greenline.allcall.commands.NameSubstitute;

/** The lines that fill an all-call's gaps, move its staging and put its units to work. */
final class AllCallGrammar {

    static final List<GrammarRule> RULES = List.of(
            GrammarRule.of(
                    "(?<units>" + UnitGrammar.UNITS + ") substitutes? (?:for |in )?(?<place>" + UnitGrammar.UNITS + ")",
                    line -> line.plain(new NameSubstitute(line.part("units"), line.part("place")))),
            GrammarRule.of(
                    GrammarRule.INCIDENT
                            + " (?:all-?call (?:st(?:an|oo)d[ -]?down|cancel|end)|stand[ -]?down (?:the )?all-?call)\\b.*",
                    line -> {
                        throw CommandGrammar.bad(
                                "An all-call is stood down on its own screen, which first shows who stays. Open All-calls, choose it, and press Stand down.");
                    }),
            GrammarRule.onIncident(
                    "all-?call staging", line -> line.plain(new MoveStaging.OnIncident(line.id(), line.place()))),
            GrammarRule.of(
                    GrammarRule.INCIDENT + " all-?call assign (?<units>.+?)(?: to (?<rest>.+))?",
                    line -> line.plain(new AssignAllCallUnits(line.id(), line.units("units"), line.rest()))));

    private AllCallGrammar() {}
}
