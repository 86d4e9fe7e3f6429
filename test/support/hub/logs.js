import { nvrOf } from "./builds.js";
import { repr } from "./faults.js";

const lines = (...texts) => `${texts.flat().join("\n")}\n`;
const debug = (text) => `DEBUG util.py:461:  ${text}`;

export function rootLog(command, installed, dnfError) {
  const start = [
    "INFO buildroot.py:682:  Mock Version: 5.9",
    `DEBUG util.py:636:  Executing command: ${repr(["/usr/bin/dnf", ...command.split(" ")])}`,
    debug("Installed:"),
    ...installed.map((rpm) => debug(`  ${nvrOf(rpm)}.${rpm.arch}`)),
  ];
  if (!dnfError) return lines(start, debug("Complete!"), "DEBUG util.py:610:  Child return code was: 0");
  return lines(
    start,
    dnfError.message.split("\n").map(debug),
    "DEBUG util.py:610:  Child return code was: 1",
    "DEBUG util.py:185:  kill orphans",
    "DEBUG file_util.py:21:  ensuring that dir exists: /var/lib/mock/result",
  );
}

function buildLog({ name }, arch, error) {
  const start = [
    "Mock Version: 5.9",
    `Building for target ${arch}`,
    "Executing(%prep): /bin/sh -e /var/tmp/rpm-tmp.k3Zp1a",
    "Executing(%build): /bin/sh -e /var/tmp/rpm-tmp.Xq07cd",
    "+ /usr/bin/make -O -j2",
    `gcc -O2 -g -Wall -c -o ${name}.o ${name}.c`,
  ];
  if (!error) return lines(start, "The stand-in hub compiled nothing.", "Child return code was: 0");
  return lines(
    start,
    `${name}.c: In function 'main':`,
    `${name}.c:12:5: error: ${error}`,
    `make: *** [Makefile:8: ${name}.o] Error 1`,
    "error: Bad exit status from /var/tmp/rpm-tmp.Xq07cd (%build)",
    "RPM build errors:",
    "    Bad exit status from /var/tmp/rpm-tmp.Xq07cd (%build)",
    "Child return code was: 1",
    "EXCEPTION: [Error('Command failed: \\n # bash --login -c /usr/bin/rpmbuild -bb', 1)]",
    "Traceback (most recent call last):",
    "mockbuild.exception.Error: Command failed:",
  );
}

/** The logs of one buildArch task by name, in the form that mock gives them. */
export function mockLogs(spec, arch, installed, failure) {
  const { dnfError, error = "'answer' undeclared (first use in this function)" } = failure ?? {};
  return {
    "build.log": dnfError ? "Mock Version: 5.9\n" : buildLog(spec, arch, failure && error),
    "root.log": rootLog(`builddep --forcearch ${arch} ${nvrOf(spec)}.src.rpm`, installed, dnfError),
    "mock_config.log": lines(`config_opts['target_arch'] = '${arch}'`),
    "mock_output.log": lines(
      "Start: chroot init",
      "Finish: chroot init",
      `Start: build phase for ${nvrOf(spec)}.src.rpm`,
    ),
    ...failure?.logs,
  };
}
