package org.greenline.web.security;

import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.greenline.web.api.Problem;
import org.primefaces.csp.CspException;

/**
 * Hands what a page throws to {@link ErrorPage}. An ajax request gets an error status too, and so the page stays as
 * it is, with what was typed.
 */
public class PageFailures extends ExceptionHandlerFactory {

    public PageFailures(ExceptionHandlerFactory wrapped) {
        super(wrapped);
    }

    @Override
    public ExceptionHandler getExceptionHandler() {
        return new Handler(getWrapped().getExceptionHandler());
    }

    private static final class Handler extends ExceptionHandlerWrapper {
        Handler(ExceptionHandler wrapped) {
            super(wrapped);
        }

        @Override
        public void handle() {
            Iterator<ExceptionQueuedEvent> events =
                    getUnhandledExceptionQueuedEvents().iterator();
            if (!events.hasNext()) {
                return;
            }
            Problem problem = problemOf(events.next().getContext().getException());
            events.remove();
            while (events.hasNext()) {
                events.next();
                events.remove();
            }
            FacesContext faces = FacesContext.getCurrentInstance();
            ExternalContext external = faces.getExternalContext();
            faces.responseComplete();
            if (!external.isResponseCommitted()) {
                external.getRequestMap().put(ErrorPage.PROBLEM, problem);
                try {
                    external.responseSendError(problem.status(), null);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }

        private static Problem problemOf(Throwable failure) {
            if (failure instanceof ViewExpiredException expired) {
                return Problem.of(410, String.valueOf(expired.getMessage()));
            }
            return failure instanceof CspException
                    ? Problem.of(
                            410, "This screen has expired, so nothing was done. Copy what you typed, then reload it.")
                    : Problem.causedBy(failure);
        }
    }
}
