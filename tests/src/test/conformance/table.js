// Runs the table of wrong calls, which WrongCallTable.java has made a script of. HtmlUnit runs this too.
/* global scopeFor, SECTIONS */

const ERRORS = { NONE: 0, ENUM: 0x500, VALUE: 0x501, OPERATION: 0x502, MEMORY: 0x505, INCOMPLETE: 0x506 };

function takeErrors(gl) {
  const names = [];
  for (let error = gl.getError(); error; error = gl.getError()) {
    names.push(Object.keys(ERRORS).find((name) => ERRORS[name] === error) || error);
  }
  return names.join(' and ') || 'NONE';
}

/**
 * Returns a line for each row that does not hold. `column` is `error` or `inChromium`. `stateOf`, if given, describes
 * what a wrong call must leave as it is.
 */
globalThis.runTable = function (column, stateOf) {
  const failures = [];
  SECTIONS.forEach((section) => {
    section.versions.forEach((version) => {
      const scope = scopeFor(version);
      section.rows(scope).every((row) => {
        const fail = (what) => failures.push(`${row.place}, WebGL ${version}: ${what}`);
        const before = stateOf && row.error !== 'NONE' && stateOf(scope.gl);
        try {
          row.run();
        } catch (thrown) {
          if (!scope.missingExtension) fail(`throws ${thrown}`);
        }
        if (scope.missingExtension) {
          // SoftGL has extensions that SwiftShader lacks, and timers only in a browser.
          const isTimer = /timer/.test(scope.missingExtension);
          if (column === 'error' && (stateOf || !isTimer)) fail(`lacks ${scope.missingExtension}`);
          return false;
        }
        const errors = takeErrors(scope.gl);
        if (errors !== row[column]) fail(`gives ${errors}, not ${row[column]}`);
        const after = before && stateOf(scope.gl);
        Object.keys(Object.assign({}, before, after))
          .filter((key) => before[key] !== after[key])
          .forEach((key) => fail(`changes ${key} from ${before[key]} to ${after[key]}`));
        return true;
      });
      scope.close();
    });
  });
  return failures;
};
