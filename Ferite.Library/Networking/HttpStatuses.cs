namespace Ferite.Library.Networking;

/// <summary>The parent of <c>Network.HTTP</c>, through which scripts reach these status codes, as in <c>Network.HTTP.OK</c>.</summary>
[FeriteClass("Network.HTTPStatus")]
internal abstract class HttpStatuses : NativeObject
{
    /// <summary>The first status of the hundred that report progress.</summary>
    [FeriteVariable("RANGE_INFORMATION")]
    public const long RangeInformation = 100;

    /// <summary>The first status of the hundred that report success.</summary>
    [FeriteVariable("RANGE_SUCCESS")]
    public const long RangeSuccess = 200;

    /// <summary>The first status of the hundred that point elsewhere.</summary>
    [FeriteVariable("RANGE_REDIRECT")]
    public const long RangeRedirect = 300;

    /// <summary>The first status of the hundred that blame the request.</summary>
    [FeriteVariable("RANGE_CLIENT_ERROR")]
    public const long RangeClientError = 400;

    /// <summary>The first status of the hundred that blame the server.</summary>
    [FeriteVariable("RANGE_SERVER_ERROR")]
    public const long RangeServerError = 500;

    /// <summary>100: the client should go on with its request.</summary>
    [FeriteVariable("CONTINUE")]
    public const long Continue = 100;

    /// <summary>101: the server is changing protocol.</summary>
    [FeriteVariable("SWITCHG_PROTOCOLS")]
    public const long SwitchgProtocols = 101;

    /// <summary>102: the server is still working.</summary>
    [FeriteVariable("PROCESSING")]
    public const long Processing = 102;

    /// <summary>122: an unofficial code for an overlong address.</summary>
    [FeriteVariable("URI_TOO_LONG")]
    public const long UriTooLong = 122;

    /// <summary>200: the request succeeded.</summary>
    [FeriteVariable("OK")]
    public const long Ok = 200;

    /// <summary>201: a resource was made.</summary>
    [FeriteVariable("CREATED")]
    public const long Created = 201;

    /// <summary>202: the request will be handled later.</summary>
    [FeriteVariable("ACCEPTED")]
    public const long Accepted = 202;

    /// <summary>203: a proxy changed the answer.</summary>
    [FeriteVariable("NON_AUTHORATIVE_INFORMATION")]
    public const long NonAuthorativeInformation = 203;

    /// <summary>204: success, with no body.</summary>
    [FeriteVariable("NO_CONTENT")]
    public const long NoContent = 204;

    /// <summary>205: the client should clear its form.</summary>
    [FeriteVariable("RESET_CONTENT")]
    public const long ResetContent = 205;

    /// <summary>206: the body is the range that was asked for.</summary>
    [FeriteVariable("PARTIAL_CONTENT")]
    public const long PartialContent = 206;

    /// <summary>207: the body holds several statuses.</summary>
    [FeriteVariable("MULTI_STATUS")]
    public const long MultiStatus = 207;

    /// <summary>300: there are several versions to choose from.</summary>
    [FeriteVariable("MULTIPLE_CHOICES")]
    public const long MultipleChoices = 300;

    /// <summary>301: the resource has moved for good.</summary>
    [FeriteVariable("MOVED_PERMANTLY")]
    public const long MovedPermantly = 301;

    /// <summary>302: the resource is elsewhere for now.</summary>
    [FeriteVariable("FOUND")]
    public const long Found = 302;

    /// <summary>303: get the result from another address.</summary>
    [FeriteVariable("SEE_OTHER")]
    public const long SeeOther = 303;

    /// <summary>304: the cached copy is still good.</summary>
    [FeriteVariable("NOT_MODIFIED")]
    public const long NotModified = 304;

    /// <summary>305: ask through a proxy.</summary>
    [FeriteVariable("USE_PROXY")]
    public const long UseProxy = 305;

    /// <summary>306: ask through another proxy.</summary>
    [FeriteVariable("SWITCH_PROXY")]
    public const long SwitchProxy = 306;

    /// <summary>307: repeat the request at another address.</summary>
    [FeriteVariable("TEMPORARY_REDIRECT")]
    public const long TemporaryRedirect = 307;

    /// <summary>400: the request is malformed.</summary>
    [FeriteVariable("BAD_REQUEST")]
    public const long BadRequest = 400;

    /// <summary>401: credentials are missing or wrong.</summary>
    [FeriteVariable("UNAUTHORISED")]
    public const long Unauthorised = 401;

    /// <summary>402: payment is needed.</summary>
    [FeriteVariable("PAYMENT_REQUIRED")]
    public const long PaymentRequired = 402;

    /// <summary>403: access is refused.</summary>
    [FeriteVariable("FORBIDDEN")]
    public const long Forbidden = 403;

    /// <summary>404: there is no such resource.</summary>
    [FeriteVariable("NOT_FOUND")]
    public const long NotFound = 404;

    /// <summary>405: the resource does not take this method.</summary>
    [FeriteVariable("METHOD_NOT_ALLOWED")]
    public const long MethodNotAllowed = 405;

    /// <summary>406: no version suits the client.</summary>
    [FeriteVariable("NOT_ACCEPTABLE")]
    public const long NotAcceptable = 406;

    /// <summary>407: the proxy wants credentials.</summary>
    [FeriteVariable("PROXY_AUTH_REQUIRED")]
    public const long ProxyAuthRequired = 407;

    /// <summary>408: the request came too slowly.</summary>
    [FeriteVariable("REQUEST_TIMEOUT")]
    public const long RequestTimeout = 408;

    /// <summary>409: the request clashes with the resource's state.</summary>
    [FeriteVariable("CONFLICT")]
    public const long Conflict = 409;

    /// <summary>410: the resource was removed.</summary>
    [FeriteVariable("GONE")]
    public const long Gone = 410;

    /// <summary>411: the request must give its length.</summary>
    [FeriteVariable("LENGTH_REQUIRED")]
    public const long LengthRequired = 411;

    /// <summary>412: a condition of the request does not hold.</summary>
    [FeriteVariable("PRECONDITION_FAILED")]
    public const long PreconditionFailed = 412;

    /// <summary>413: the body is too large.</summary>
    [FeriteVariable("REQUEST_ENTITY_TOO_LARGE")]
    public const long RequestEntityTooLarge = 413;

    /// <summary>414: the address is too long.</summary>
    [FeriteVariable("REQUEST_URI_TOO_LONG")]
    public const long RequestUriTooLong = 414;

    /// <summary>415: the body's type is not accepted.</summary>
    [FeriteVariable("UNSUPPORTED_MEDIA")]
    public const long UnsupportedMedia = 415;

    /// <summary>416: the range lies outside the resource.</summary>
    [FeriteVariable("RANGE_ERROR")]
    public const long RangeError = 416;

    /// <summary>417: the Expect header cannot be met.</summary>
    [FeriteVariable("EXPECTATION_FAIL")]
    public const long ExpectationFail = 417;

    /// <summary>418: the server is a teapot.</summary>
    [FeriteVariable("TEAPOT")]
    public const long Teapot = 418;

    /// <summary>422: the body is well formed but wrong.</summary>
    [FeriteVariable("UNPROCESSABLE_ENTITY")]
    public const long UnprocessableEntity = 422;

    /// <summary>423: the resource is locked.</summary>
    [FeriteVariable("LOCKED")]
    public const long Locked = 423;

    /// <summary>424: an earlier request failed.</summary>
    [FeriteVariable("FAILED_DEPENDANCY")]
    public const long FailedDependancy = 424;

    /// <summary>425: the collection has no order.</summary>
    [FeriteVariable("UNORDERED_COLLECTION")]
    public const long UnorderedCollection = 425;

    /// <summary>426: another protocol is needed.</summary>
    [FeriteVariable("UPGRADE_REQUIRED")]
    public const long UpgradeRequired = 426;

    /// <summary>449: an unofficial code that asks for more information.</summary>
    [FeriteVariable("RETRY_WITH")]
    public const long RetryWith = 449;

    /// <summary>450: an unofficial code for a parental block.</summary>
    [FeriteVariable("BLOCKED")]
    public const long Blocked = 450;

    /// <summary>500: the server failed.</summary>
    [FeriteVariable("INTERNAL_SERVER_ERROR")]
    public const long InternalServerError = 500;

    /// <summary>501: the server lacks the feature.</summary>
    [FeriteVariable("NOT_IMPLEMENTED")]
    public const long NotImplemented = 501;

    /// <summary>502: a server further on answered badly.</summary>
    [FeriteVariable("BAD_GATEWAY")]
    public const long BadGateway = 502;

    /// <summary>503: the server is down or busy.</summary>
    [FeriteVariable("SERVICE_UNAVAILABLE")]
    public const long ServiceUnavailable = 503;

    /// <summary>504: a server further on did not answer.</summary>
    [FeriteVariable("GATEWAY_TIMEOUT")]
    public const long GatewayTimeout = 504;

    /// <summary>505: the version of HTTP is not supported.</summary>
    [FeriteVariable("HTTP_VERSION_ERROR")]
    public const long HttpVersionError = 505;

    /// <summary>506: content negotiation runs in a circle.</summary>
    [FeriteVariable("VARIANT_ALSO_NEGOTIATES")]
    public const long VariantAlsoNegotiates = 506;

    /// <summary>507: the server has no room.</summary>
    [FeriteVariable("INSUFFICIENT_STORAGE")]
    public const long InsufficientStorage = 507;

    /// <summary>509: an unofficial code for a used-up traffic quota.</summary>
    [FeriteVariable("BANDWIDTH_EXCEEDED")]
    public const long BandwidthExceeded = 509;

    /// <summary>510: the request needs an extension.</summary>
    [FeriteVariable("MOT_EXTENDED")]
    public const long MotExtended = 510;
}
