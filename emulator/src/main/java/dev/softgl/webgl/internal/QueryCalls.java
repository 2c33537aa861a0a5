package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.webgl.api.WebGLQuery;
import dev.softgl.webgl.api.WebGLSync;

/** The entry points for queries and fences. */
interface QueryCalls extends Calls {
    @Override
    default void beginQuery(int target, WebGLQuery query) {
        try {
            live().queries.beginQuery(target, (Query) query);
        } catch (RuntimeException failure) {
            fail("beginQuery", failure);
        }
    }

    @Override
    default int clientWaitSync(WebGLSync sync, int flags, long timeout) {
        try {
            return live().syncs.clientWaitSync((Sync) sync, flags, timeout);
        } catch (RuntimeException failure) {
            fail("clientWaitSync", failure);
            return WAIT_FAILED;
        }
    }

    @Override
    default WebGLQuery createQuery() {
        return new Query(context().current());
    }

    @Override
    default void deleteQuery(WebGLQuery query) {
        try {
            live().queries.deleteQuery((Query) query);
        } catch (RuntimeException failure) {
            fail("deleteQuery", failure);
        }
    }

    @Override
    default void deleteSync(WebGLSync sync) {
        try {
            live().syncs.deleteSync((Sync) sync);
        } catch (RuntimeException failure) {
            fail("deleteSync", failure);
        }
    }

    @Override
    default void endQuery(int target) {
        try {
            live().queries.endQuery(target);
        } catch (RuntimeException failure) {
            fail("endQuery", failure);
        }
    }

    @Override
    default WebGLSync fenceSync(int condition, int flags) {
        try {
            return live().syncs.fenceSync(condition, flags);
        } catch (RuntimeException failure) {
            fail("fenceSync", failure);
            return context().current() == null ? new Sync(null, 0) : null;
        }
    }

    @Override
    default WebGLQuery getQuery(int target, int pname) {
        try {
            return live().queries.getQuery(target, pname);
        } catch (RuntimeException failure) {
            fail("getQuery", failure);
            return null;
        }
    }

    @Override
    default Object getQueryParameter(WebGLQuery query, int pname) {
        try {
            return live().queries.getQueryParameter((Query) query, pname);
        } catch (RuntimeException failure) {
            fail("getQueryParameter", failure);
            return null;
        }
    }

    @Override
    default Object getSyncParameter(WebGLSync sync, int pname) {
        try {
            return live().syncs.getSyncParameter((Sync) sync, pname);
        } catch (RuntimeException failure) {
            fail("getSyncParameter", failure);
            return null;
        }
    }

    @Override
    default boolean isQuery(WebGLQuery query) {
        try {
            return Lifetime.exists(live(), (Query) query);
        } catch (RuntimeException failure) {
            fail("isQuery", failure);
            return false;
        }
    }

    @Override
    default boolean isSync(WebGLSync sync) {
        try {
            return Lifetime.exists(live(), (Sync) sync);
        } catch (RuntimeException failure) {
            fail("isSync", failure);
            return false;
        }
    }

    @Override
    default void waitSync(WebGLSync sync, int flags, long timeout) {
        try {
            live().syncs.waitSync((Sync) sync, flags, timeout);
        } catch (RuntimeException failure) {
            fail("waitSync", failure);
        }
    }
}
