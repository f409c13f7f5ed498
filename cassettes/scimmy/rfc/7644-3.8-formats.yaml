---
version: 1
interactions:
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - '*/*'
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.accept-anything
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b48e5860-cabc-4968-b583-dc40d3351535","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.676Z","lastModified":"2026-12-20T06:50:36.676Z","location":"http://127.0.0.1:37045/scim/v2/Users/b48e5860-cabc-4968-b583-dc40d3351535"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":4}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json; charset=utf-8
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.accept-charset
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b48e5860-cabc-4968-b583-dc40d3351535","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.676Z","lastModified":"2026-12-20T06:50:36.676Z","location":"http://127.0.0.1:37045/scim/v2/Users/b48e5860-cabc-4968-b583-dc40d3351535"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":4}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.accept-json
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b48e5860-cabc-4968-b583-dc40d3351535","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.676Z","lastModified":"2026-12-20T06:50:36.676Z","location":"http://127.0.0.1:37045/scim/v2/Users/b48e5860-cabc-4968-b583-dc40d3351535"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":4}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.accept-scim-json
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"60e7a339-e318-4618-aaf6-23a75ffb7981","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.750Z","lastModified":"2026-12-20T06:50:36.750Z","location":"http://127.0.0.1:37045/scim/v2/Users/60e7a339-e318-4618-aaf6-23a75ffb7981"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"b48e5860-cabc-4968-b583-dc40d3351535"}}}],"startIndex":1,"itemsPerPage":1,"totalResults":11}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json, application/json;q=0.9
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.accept-several
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"60e7a339-e318-4618-aaf6-23a75ffb7981","externalId":"sp5mcwxj4ufjg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.750Z","lastModified":"2026-12-20T06:50:36.750Z","location":"http://127.0.0.1:37045/scim/v2/Users/60e7a339-e318-4618-aaf6-23a75ffb7981"},"userName":"sp5mcwxj4ufjg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"b48e5860-cabc-4968-b583-dc40d3351535"}}}],"startIndex":1,"itemsPerPage":1,"totalResults":12}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1t313i","emails":[{"primary":true,"type":"work","value":"sp5mcwx1t313i-ada@example.com"}],"externalId":"sp5mcwx1t313i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1t313i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.create-as-json
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ee29584-a5cc-4669-92bb-cef745ff8215","externalId":"sp5mcwx1t313i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.083Z","lastModified":"2026-12-20T06:50:37.083Z","location":"http://127.0.0.1:37045/scim/v2/Users/3ee29584-a5cc-4669-92bb-cef745ff8215"},"userName":"sp5mcwx1t313i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1t313i","active":true,"emails":[{"value":"sp5mcwx1t313i-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.create-as-json
    url: http://127.0.0.1:37045/scim/v2/Users/3ee29584-a5cc-4669-92bb-cef745ff8215
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ee29584-a5cc-4669-92bb-cef745ff8215","externalId":"sp5mcwx1t313i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.083Z","lastModified":"2026-12-20T06:50:37.083Z","location":"http://127.0.0.1:37045/scim/v2/Users/3ee29584-a5cc-4669-92bb-cef745ff8215"},"userName":"sp5mcwx1t313i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1t313i","active":true,"emails":[{"value":"sp5mcwx1t313i-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx23jema","emails":[{"primary":true,"type":"work","value":"sp5mcwx23jema-ada@example.com"}],"externalId":"sp5mcwx23jema-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx23jema-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json; charset=utf-8
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.create-with-charset
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63124bee-cc8f-46bc-842a-0aa6e456992d","externalId":"sp5mcwx23jema-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.094Z","lastModified":"2026-12-20T06:50:37.094Z","location":"http://127.0.0.1:37045/scim/v2/Users/63124bee-cc8f-46bc-842a-0aa6e456992d"},"userName":"sp5mcwx23jema-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx23jema","active":true,"emails":[{"value":"sp5mcwx23jema-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.create-with-charset
    url: http://127.0.0.1:37045/scim/v2/Users/63124bee-cc8f-46bc-842a-0aa6e456992d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63124bee-cc8f-46bc-842a-0aa6e456992d","externalId":"sp5mcwx23jema-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.094Z","lastModified":"2026-12-20T06:50:37.094Z","location":"http://127.0.0.1:37045/scim/v2/Users/63124bee-cc8f-46bc-842a-0aa6e456992d"},"userName":"sp5mcwx23jema-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx23jema","active":true,"emails":[{"value":"sp5mcwx23jema-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - ""
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.no-accept
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b48e5860-cabc-4968-b583-dc40d3351535","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.676Z","lastModified":"2026-12-20T06:50:36.676Z","location":"http://127.0.0.1:37045/scim/v2/Users/b48e5860-cabc-4968-b583-dc40d3351535"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":4}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc7otzf","emails":[{"primary":true,"type":"work","value":"sp5mcwxc7otzf-ada@example.com"}],"externalId":"sp5mcwxc7otzf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc7otzf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.patch-as-json
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a329bdb1-afef-4693-90c5-b73058d0d30b","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.870Z","lastModified":"2026-12-20T06:50:35.870Z","location":"http://127.0.0.1:37045/scim/v2/Users/a329bdb1-afef-4693-90c5-b73058d0d30b"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.patch-as-json
    url: http://127.0.0.1:37045/scim/v2/Users/a329bdb1-afef-4693-90c5-b73058d0d30b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a329bdb1-afef-4693-90c5-b73058d0d30b","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.870Z","lastModified":"2026-12-20T06:50:35.870Z","location":"http://127.0.0.1:37045/scim/v2/Users/a329bdb1-afef-4693-90c5-b73058d0d30b"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"ada
      lovelace sp5mcwxc7otzf"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/json; charset=UTF-8
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.patch-as-json
    url: http://127.0.0.1:37045/scim/v2/Users/a329bdb1-afef-4693-90c5-b73058d0d30b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a329bdb1-afef-4693-90c5-b73058d0d30b","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.870Z","lastModified":"2026-12-20T06:50:35.921Z","location":"http://127.0.0.1:37045/scim/v2/Users/a329bdb1-afef-4693-90c5-b73058d0d30b"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.patch-as-json
    url: http://127.0.0.1:37045/scim/v2/Users/a329bdb1-afef-4693-90c5-b73058d0d30b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a329bdb1-afef-4693-90c5-b73058d0d30b","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.870Z","lastModified":"2026-12-20T06:50:35.921Z","location":"http://127.0.0.1:37045/scim/v2/Users/a329bdb1-afef-4693-90c5-b73058d0d30b"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6ai6zz","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ai6zz-ada@example.com"}],"externalId":"sp5mcwx6ai6zz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ai6zz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.replace-as-json
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ff7bd36-1042-4470-bba6-2fa6e43a253a","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.867Z","lastModified":"2026-12-20T06:50:35.867Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ff7bd36-1042-4470-bba6-2fa6e43a253a"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.replace-as-json
    url: http://127.0.0.1:37045/scim/v2/Users/5ff7bd36-1042-4470-bba6-2fa6e43a253a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ff7bd36-1042-4470-bba6-2fa6e43a253a","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.867Z","lastModified":"2026-12-20T06:50:35.867Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ff7bd36-1042-4470-bba6-2fa6e43a253a"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada lovelace sp5mcwx6ai6zz","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ai6zz-ada@example.com"}],"externalId":"sp5mcwx6ai6zz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ai6zz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/json; charset=UTF-8
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.replace-as-json
    url: http://127.0.0.1:37045/scim/v2/Users/5ff7bd36-1042-4470-bba6-2fa6e43a253a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ff7bd36-1042-4470-bba6-2fa6e43a253a","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.867Z","lastModified":"2026-12-20T06:50:35.922Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ff7bd36-1042-4470-bba6-2fa6e43a253a"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.replace-as-json
    url: http://127.0.0.1:37045/scim/v2/Users/5ff7bd36-1042-4470-bba6-2fa6e43a253a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ff7bd36-1042-4470-bba6-2fa6e43a253a","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.867Z","lastModified":"2026-12-20T06:50:35.922Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ff7bd36-1042-4470-bba6-2fa6e43a253a"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Zoe Quill sp5mcwxoj1dlu","emails":[{"primary":true,"type":"work","value":"sp5mcwxoj1dlu-zoe@example.com"}],"externalId":"sp5mcwxoj1dlu-zoe-ext","name":{"familyName":"Quill","givenName":"Zoe"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoj1dlu-zoe@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.utf8-by-default
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3d03c58-6a67-4629-b4c9-fc20e81784b0","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.078Z","lastModified":"2026-12-20T06:50:37.078Z","location":"http://127.0.0.1:37045/scim/v2/Users/e3d03c58-6a67-4629-b4c9-fc20e81784b0"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"Zoe
      Quill sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.utf8-by-default
    url: http://127.0.0.1:37045/scim/v2/Users/e3d03c58-6a67-4629-b4c9-fc20e81784b0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3d03c58-6a67-4629-b4c9-fc20e81784b0","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.078Z","lastModified":"2026-12-20T06:50:37.078Z","location":"http://127.0.0.1:37045/scim/v2/Users/e3d03c58-6a67-4629-b4c9-fc20e81784b0"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"Zoe
      Quill sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"zoë
      müller sp5mcwxoj1dlu"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.utf8-by-default
    url: http://127.0.0.1:37045/scim/v2/Users/e3d03c58-6a67-4629-b4c9-fc20e81784b0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3d03c58-6a67-4629-b4c9-fc20e81784b0","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.078Z","lastModified":"2026-12-20T06:50:37.130Z","location":"http://127.0.0.1:37045/scim/v2/Users/e3d03c58-6a67-4629-b4c9-fc20e81784b0"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"zoë
      müller sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.utf8-by-default
    url: http://127.0.0.1:37045/scim/v2/Users/e3d03c58-6a67-4629-b4c9-fc20e81784b0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3d03c58-6a67-4629-b4c9-fc20e81784b0","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.078Z","lastModified":"2026-12-20T06:50:37.130Z","location":"http://127.0.0.1:37045/scim/v2/Users/e3d03c58-6a67-4629-b4c9-fc20e81784b0"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"zoë
      müller sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.json-body
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bcab99f5-b40c-4832-8ad1-483cc08a25c4","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.252Z","lastModified":"2026-12-20T06:50:37.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/bcab99f5-b40c-4832-8ad1-483cc08a25c4"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":15}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.json-body
    url: http://127.0.0.1:37045/scim/v2/Users/2beb8af6-f0fe-4000-8000-64feb125ef1a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-64feb125ef1a not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.media-type
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bcab99f5-b40c-4832-8ad1-483cc08a25c4","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.252Z","lastModified":"2026-12-20T06:50:37.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/bcab99f5-b40c-4832-8ad1-483cc08a25c4"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":15}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.media-type
    url: http://127.0.0.1:37045/scim/v2/Users/2beb8af6-f0fe-4000-8000-4e1626ab0455
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-4e1626ab0455 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.scim-media-type
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9830bfc3-02bf-476c-8fde-abc3bd38d1b8","externalId":"sp5mcwxmy204g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.249Z","lastModified":"2026-12-20T06:50:37.249Z","location":"http://127.0.0.1:37045/scim/v2/Users/9830bfc3-02bf-476c-8fde-abc3bd38d1b8"},"userName":"sp5mcwxmy204g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxmy204g
      quill","active":true,"emails":[{"value":"sp5mcwxmy204g-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":20}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.scim-media-type
    url: http://127.0.0.1:37045/scim/v2/Users/2beb8af6-f0fe-4000-8000-6ec3df915d17
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-6ec3df915d17 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
