package org.bandwalk.ui.stage;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.PushConnection;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.bandwalk.ui.Background;
import org.bandwalk.ui.Visitor;
import org.bandwalk.workspace.Activity;
import org.bandwalk.workspace.Goal;
import org.bandwalk.workspace.Player;
import org.bandwalk.workspace.Programme;
import org.bandwalk.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Ties a player to a display: the display's commands go to the player, whose news comes back under the session's lock.
 * The player lives while the display is on the page. Vaadin also detaches and attaches a page that has fallen out of
 * step with the server, so the step is then opened again.
 *
 * @param <M> the player's moments
 * @param <V> what is made of a moment on the pool, before the lock is taken
 */
public final class Playback<M, V> {
    private static final Duration GRACE = Duration.ofSeconds(15);
    private static final Duration MOMENT = Duration.ofMillis(25);
    private static final int MOST_STEPS_A_SECOND = 1_000_000;

    private final Display display;
    private final Semaphore arrivals = new Semaphore(0); // of steps in the page's queue
    private boolean standingIn;
    private boolean presented;
    private @Nullable Player<M> player;
    private @Nullable Programme<M> latest;

    /** The page's side. Only {@code prepare} is called without the lock. */
    public interface Screen<M, V> {
        V prepare(M moment, Activity activity);

        /** Shows a step, and says which it is. */
        Programme<M> present(M moment, V prepared);

        void present(Activity activity);

        void refuse(String message);
    }

    public Playback(Workspace workspace, Display display, Screen<M, V> screen) {
        this.display = display;
        String session = Visitor.current().session();
        display.addAttachListener(attached -> {
            player = workspace.player(session, new Relay(attached.getUI(), screen));
            if (latest != null) {
                player.open(latest);
            }
        });
        display.addDetachListener(_ -> {
            player().ifPresent(Player::close);
            player = null;
        });
    }

    public void open(Programme<M> programme) {
        go(programme, new Goal.Step(programme.step()));
    }

    /**
     * If a refusal has left the page with nothing to show, opens this in its place, once. The address stays the one that
     * was asked for until the user does something, so that a reload can try it again.
     */
    public void fallBackOn(Programme<M> standIn) {
        if (!presented && !standingIn) {
            open(standIn);
            standingIn = true;
            display.setKeepsAddress(false);
        }
    }

    public boolean standingIn() {
        return standingIn;
    }

    public void go(Programme<M> from, Goal goal) {
        takeOver();
        latest = from;
        player().ifPresent(playing -> playing.go(from, goal));
    }

    public Optional<Player<M>> player() {
        return Optional.ofNullable(player);
    }

    public void obey(Display.Command command) {
        takeOver();
        if (player == null) {
            return;
        }
        switch (command.name()) {
            case "step" -> stepAndAnswer(player, Math.clamp(command.value(), -1, 1));
            case "seek" -> player.go(new Goal.Step(Math.max(0, command.value())));
            case "end" -> player.go(Goal.Jump.END);
            case "accepted" -> player.go(Goal.Jump.NEXT_ACCEPTED);
            case "improvement" -> player.go(Goal.Jump.NEXT_IMPROVEMENT);
            case "best" -> player.go(Goal.Jump.BEST);
            case "play" -> player.play(Math.clamp(command.value(), Player.FULL_SPEED, MOST_STEPS_A_SECOND));
            default -> player.stop();
        }
    }

    /**
     * Vaadin answers every click. A step is nearly always ready in a moment, so it is worth waiting that moment for: the
     * frame then goes with the answer, in one message and not two.
     */
    private void stepAndAnswer(Player<M> playing, int steps) {
        arrivals.drainPermits();
        playing.step(steps);
        try {
            if (arrivals.tryAcquire(MOMENT.toNanos(), TimeUnit.NANOSECONDS)) {
                VaadinSession session = VaadinSession.getCurrent();
                session.getService().runPendingAccessTasks(session);
            }
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }

    private void takeOver() {
        if (standingIn) {
            standingIn = false;
            display.setKeepsAddress(true);
        }
    }

    private final class Relay implements Player.Listener<M> {
        private final UI page;
        private final Screen<M, V> screen;
        private long lastConnected = System.nanoTime();

        Relay(UI page, Screen<M, V> screen) {
            this.page = page;
            this.screen = screen;
        }

        @Override
        public void show(M moment, Activity activity) {
            V prepared = screen.prepare(moment, activity);
            Background.onPage(page, () -> {
                presented = true;
                latest = screen.present(moment, prepared);
                if (unwatched() && activity != Activity.RESTING) {
                    player().ifPresent(Player::stop);
                }
            });
            arrivals.release();
        }

        /** A tab that is killed says no goodbye, but its websocket closes. */
        private boolean unwatched() {
            PushConnection socket = page.getInternals().getPushConnection();
            if (socket != null && socket.isConnected()) {
                lastConnected = System.nanoTime();
            }
            return System.nanoTime() - lastConnected > GRACE.toNanos() || Background.hasGone(page);
        }

        @Override
        public void show(Activity activity) {
            Background.onPage(page, () -> screen.present(activity));
        }

        @Override
        public void refuse(String message) {
            Background.onPage(page, () -> screen.refuse(message));
        }
    }
}
