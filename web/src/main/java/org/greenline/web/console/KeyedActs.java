package org.greenline.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ejb.EJBAccessException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.FacesException;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.SystemException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.greenline.access.Receipts;
import org.greenline.access.Secrets;
import org.greenline.kernel.Conflict;
import org.greenline.kernel.Refusal;
import org.greenline.web.api.KeyedTransaction;
import tools.jackson.databind.json.JsonMapper;

/**
 * Does a console's act once, however often its request comes. The request's {@code key} is claimed, the act runs and its
 * answer is filed in one transaction. An act that is refused or only previewed leaves no receipt.
 */
@ApplicationScoped
public class KeyedActs {

    private static final Pattern KEY = Pattern.compile("[!-~]{1,100}");

    /** These differ from page to page, from try to try, or with the effect that was shown, while the act is the same. */
    private static final Pattern NOT_OF_THE_ACT =
            Pattern.compile("jakarta\\.faces\\..*|primefaces\\..*|_csrf|seen|age|firstTried|begun|entered|shownUnder");

    /** Every claim has this fingerprint, since a repeat that differs must still be told what the first try did. */
    private static final String CONSOLE = "console";

    private static final JsonMapper JSON = JsonMapper.shared();

    /** The digest is that of the request which was answered. */
    record Filed(String digest, ActAnswer answer) {}

    @Inject
    KeyedTransaction transaction;

    @Inject
    ActTimes times;

    @Inject
    ShownManual shownManual;

    /**
     * The answer to a repeat has the detail {@code repeat}.
     *
     * @throws Conflict while the first try still runs: that is no refusal, since it may yet be done
     */
    public ActAnswer once(Supplier<ActAnswer> act) {
        Map<String, String[]> request = new TreeMap<>(
                FacesContext.getCurrentInstance().getExternalContext().getRequestParameterValuesMap());
        String key = request.getOrDefault("key", new String[] {""})[0];
        if (!KEY.matcher(key).matches()) {
            return ActAnswer.refused("This screen is out of date, so nothing was done. Reload it.");
        }
        request.keySet().removeIf(NOT_OF_THE_ACT.asMatchPredicate());
        try {
            return answer(CONSOLE + " " + key, Secrets.digest(JSON.writeValueAsBytes(request)), act)
                    .with("now", times.getNow());
        } catch (NotSupportedException
                | SystemException
                | RollbackException
                | HeuristicMixedException
                | HeuristicRollbackException e) {
            throw new FacesException(e);
        }
    }

    private ActAnswer answer(String key, String digest, Supplier<ActAnswer> act)
            throws NotSupportedException, SystemException, RollbackException, HeuristicMixedException,
                    HeuristicRollbackException {
        try {
            Optional<Receipts.Answer> earlier = transaction.begin(key, CONSOLE);
            if (earlier.isPresent()) {
                return repeat(JSON.readValue(earlier.get().body().array(), Filed.class), digest);
            }
            ActAnswer answer = attempt(act);
            if (answer.state() == ActAnswer.State.DONE) {
                byte[] filed =
                        JSON.writeValueAsString(new Filed(digest, answer)).getBytes(UTF_8);
                transaction.commit(key, new Receipts.Answer(200, "application/json", null, ByteBuffer.wrap(filed)));
            }
            return answer;
        } finally {
            transaction.abandon();
        }
    }

    private ActAnswer attempt(Supplier<ActAnswer> act) {
        try {
            shownManual.requireStillInForce();
            return act.get();
        } catch (Refusal e) {
            return ActAnswer.refused(e);
        } catch (EJBAccessException e) {
            return ActAnswer.refused("Your role may not do that.");
        }
    }

    private static ActAnswer repeat(Filed first, String digest) {
        return first.digest().equals(digest)
                ? first.answer().with("repeat", "same")
                : ActAnswer.refused("Your first try went through. %s What you changed since was not done."
                                .formatted(first.answer().said()))
                        .with("repeat", "differing");
    }
}
