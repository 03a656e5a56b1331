package org.bandwalk.server;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.bandwalk.text.Texts;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.servlet.View;
import org.springframework.web.util.HtmlUtils;

/** What a browser shows when a request fails outside the views, as for a download whose page has closed. */
final class ErrorPage implements View {
    private static final Texts TEXTS = Texts.ofPackage(ErrorPage.class);

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer given
                ? given
                : HttpServletResponse.SC_NOT_FOUND;
        String cause = status == HttpServletResponse.SC_NOT_FOUND ? "missing" : status < 500 ? "refused" : "failed";
        String page = new ClassPathResource("error.html", ErrorPage.class)
                .getContentAsString(StandardCharsets.UTF_8)
                .replace("{title}", HtmlUtils.htmlEscape(TEXTS.get(cause + ".title")))
                .replace("{advice}", HtmlUtils.htmlEscape(TEXTS.get(cause + ".advice")))
                .replace("{status}", Integer.toString(status));
        response.setStatus(status);
        response.setContentType("text/html; charset=utf-8");
        response.getOutputStream().write(page.getBytes(StandardCharsets.UTF_8));
    }
}
