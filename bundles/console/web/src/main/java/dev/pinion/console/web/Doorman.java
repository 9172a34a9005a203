package dev.pinion.console.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.servlet.whiteboard.Preprocessor;

/** Puts the console's door before every servlet on its port, a plug-in's included. */
@Component
public final class Doorman implements Preprocessor {
    private final Server server;

    @Activate
    public Doorman(@Reference Server server) {
        this.server = server;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            server.door().check((HttpServletRequest) request);
        } catch (Refusal e) {
            try {
                ConsoleServlet.refuse((HttpServletResponse) response, e.status(), e, List.of());
            } catch (InterruptedException _) {
                Thread.currentThread().interrupt();
            }
            return;
        }
        chain.doFilter(request, response);
    }
}
