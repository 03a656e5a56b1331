package org.bandwalk.server;

import org.bandwalk.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** No Spring class is loaded until this runs, so the other commands start quickly. */
@Command(name = "serve", description = "Serve the web app. This is the default command.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ServeCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private final ServeOptions options = new ServeOptions();

    @Override
    public void run() {
        Optimiser.keepForSolvers();
        Server server = Server.start(options);
        command.commandLine().getOut().println(Texts.ofPackage(Server.class).get("ready", server.address()));
        server.awaitShutdown();
    }
}
