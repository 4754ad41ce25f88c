package org.greenline.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.greenline.access.Receipts;
import org.greenline.access.Receipts.Answer;
import org.greenline.access.Secrets;
import org.greenline.kernel.BadInput;

/**
 * Runs a POST that has an {@code Idempotency-Key} in one transaction with its receipt, and answers a repeat from that
 * receipt. A refused request leaves no receipt, so its key can be used again.
 */
public class Idempotency extends HttpFilter {
    private static final Pattern KEY = Pattern.compile("[ -~]{1,255}");

    /** A receipt of these would hold a secret, or a fast hash of one. */
    private static final Pattern UNRECORDED = Pattern.compile(".*/(tokens|password-resets)/*");

    @Inject
    transient KeyedTransaction transaction;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String key = request.getHeader(Receipts.KEY);
        if (key == null
                || !request.getMethod().equals("POST")
                || UNRECORDED.matcher(String.valueOf(request.getPathInfo())).matches()) {
            chain.doFilter(request, response);
            return;
        }
        Answer answer;
        try {
            answer = answerOnce(key, request, response, chain);
        } catch (Exception e) {
            Problem.causedBy(e).send(response);
            return;
        }
        response.setStatus(answer.status());
        if (answer.contentType() != null) {
            response.setContentType(answer.contentType());
        }
        if (answer.location() != null) {
            response.setHeader("Location", answer.location());
        }
        response.getOutputStream().write(answer.body().array());
    }

    private Answer answerOnce(String key, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws Exception {
        if (!KEY.matcher(key).matches()) {
            throw new BadInput(Receipts.KEY, Receipts.KEY + " must have 1 to 255 printable ASCII characters.");
        }
        String fingerprint = Secrets.digest(
                (request.getRequestURI() + "?" + request.getQueryString() + "\n").getBytes(UTF_8),
                request.getInputStream().readAllBytes());
        try {
            Optional<Answer> earlier = transaction.begin(key, fingerprint);
            if (earlier.isPresent()) {
                response.setHeader("Idempotent-Replayed", "true");
                return earlier.get();
            }
            HeldResponse held = new HeldResponse(response);
            chain.doFilter(request, held);
            Answer answer = held.answer();
            if (answer.status() < HttpServletResponse.SC_BAD_REQUEST) {
                transaction.commit(key, answer);
            }
            return answer;
        } finally {
            transaction.abandon();
        }
    }
}
