export const id = 9203;
export const ids = [9203];
export const modules = {

/***/ 29203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   accessTo: () => (/* binding */ accessTo),
/* harmony export */   githubLogin: () => (/* binding */ githubLogin)
/* harmony export */ });
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12600);
/* harmony import */ var _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41906);
/* harmony import */ var _sources_local_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50730);
// Who is told what, when a repository's files are fetched.




/**
 * A password or a client's key goes only to the origins that the repository itself names. dnf gives them to every
 * mirror too, but those are chosen by whoever serves the list.
 */
function accessTo(address, repository, host) {
    const { baseurls, mirrorlist, metalink, username, password = "", sslcacert, sslverify } = repository;
    const named = [...baseurls, mirrorlist ?? [], metalink ?? []].flat().map((text) => new URL(text));
    const own = named.find(({ origin }) => origin === address.origin);
    const url = new URL(address);
    if (own && !url.username && !url.password) {
        url.username = own.username || encodeURIComponent(username ?? "");
        url.password = own.password || encodeURIComponent(password);
    }
    const options = {
        ...githubLogin(url, host.env),
        ca: sslcacert && readPem(sslcacert, "sslcacert", host),
        client: own && clientCertificate(repository, host),
        insecure: sslverify === false,
    };
    return { url, options, env: { ...host.env, ...proxyOf(repository) } };
}
/** A workflow's token belongs to the API of the GitHub that runs it, and to no other host. */
function githubLogin(url, env) {
    const { GITHUB_TOKEN: token, GITHUB_API_URL: api = "" } = env;
    const belongs = URL.canParse(api) && new URL(api).origin === url.origin;
    return belongs ? { token, accept: "application/vnd.github.raw" } : {};
}
function clientCertificate({ sslclientcert, sslclientkey }, host) {
    if (!sslclientcert)
        return undefined;
    const cert = readPem(sslclientcert, "sslclientcert", host);
    const client = { cert, key: sslclientkey ? readPem(sslclientkey, "sslclientkey", host) : cert };
    try {
        (0,node_tls__WEBPACK_IMPORTED_MODULE_0__.createSecureContext)(client);
        return client;
    }
    catch {
        const message = "sslclientcert and sslclientkey are not a certificate and its key. Give both in PEM, with no passphrase.";
        throw new _system_problems_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(message, { file: sslclientcert });
    }
}
function readPem(path, key, host) {
    return (0,_sources_local_js__WEBPACK_IMPORTED_MODULE_2__/* .readFile */ .TA)(path, host, key, _system_text_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6).bytes.toString();
}
/** The repository's `proxy`, as the variables that would name it. */
function proxyOf({ otherKeys }) {
    const proxy = otherKeys.get("proxy");
    if (!proxy)
        return {};
    if (proxy === "_none_")
        return { no_proxy: "*" };
    const [user, password] = ["proxy_username", "proxy_password"].map((key) => encodeURIComponent(otherKeys.get(key) ?? ""));
    const address = user ? proxy.replace(/^(\w+:\/\/)?/, (scheme) => `${scheme}${user}:${password}@`) : proxy;
    return { http_proxy: address, https_proxy: address };
}


/***/ })

};
