---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwx7q72oe-first","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.group
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dd3c7a7b-0a7d-4340-b586-5cf0091165d5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.131Z","lastModified":"2026-12-20T06:50:36.131Z","location":"http://127.0.0.1:37045/scim/v2/Groups/dd3c7a7b-0a7d-4340-b586-5cf0091165d5"},"displayName":"sp5mcwx7q72oe-first"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7q72oe-second","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.group
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1f3b243f-929e-44ec-9d20-df1d047fc379","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.140Z","lastModified":"2026-12-20T06:50:36.140Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1f3b243f-929e-44ec-9d20-df1d047fc379"},"displayName":"sp5mcwx7q72oe-second"}'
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
      - rfc.read.group
    url: http://127.0.0.1:37045/scim/v2/Groups/dd3c7a7b-0a7d-4340-b586-5cf0091165d5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dd3c7a7b-0a7d-4340-b586-5cf0091165d5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.131Z","lastModified":"2026-12-20T06:50:36.131Z","location":"http://127.0.0.1:37045/scim/v2/Groups/dd3c7a7b-0a7d-4340-b586-5cf0091165d5"},"displayName":"sp5mcwx7q72oe-first"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7e4dyt","emails":[{"primary":true,"type":"work","value":"sp5mcwx7e4dyt-ada@example.com"}],"externalId":"sp5mcwx7e4dyt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7e4dyt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a5316b3-8bf9-4cab-842b-e7910187ffbc","externalId":"sp5mcwx7e4dyt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.174Z","lastModified":"2026-12-20T06:50:35.174Z","location":"http://127.0.0.1:37045/scim/v2/Users/0a5316b3-8bf9-4cab-842b-e7910187ffbc"},"userName":"sp5mcwx7e4dyt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7e4dyt","active":true,"emails":[{"value":"sp5mcwx7e4dyt-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7e4dyt-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c687b4e1-a0a3-47bc-a311-1d24748572e8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.186Z","lastModified":"2026-12-20T06:50:35.186Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c687b4e1-a0a3-47bc-a311-1d24748572e8"},"displayName":"sp5mcwx7e4dyt-ops"}'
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
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:37045/scim/v2/Groups/0a5316b3-8bf9-4cab-842b-e7910187ffbc?attributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      0a5316b3-8bf9-4cab-842b-e7910187ffbc not found"}'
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
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:37045/scim/v2/Users/c687b4e1-a0a3-47bc-a311-1d24748572e8?attributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      c687b4e1-a0a3-47bc-a311-1d24748572e8 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxprkfol","emails":[{"primary":true,"type":"work","value":"sp5mcwxprkfol-ada@example.com"}],"externalId":"sp5mcwxprkfol-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxprkfol-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-group
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"62bae1f2-23ad-4c27-8d4c-2fbc3afab593","externalId":"sp5mcwxprkfol-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.176Z","lastModified":"2026-12-20T06:50:35.176Z","location":"http://127.0.0.1:37045/scim/v2/Users/62bae1f2-23ad-4c27-8d4c-2fbc3afab593"},"userName":"sp5mcwxprkfol-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxprkfol","active":true,"emails":[{"value":"sp5mcwxprkfol-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxprkfol-ops","members":[{"value":"62bae1f2-23ad-4c27-8d4c-2fbc3afab593"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-group
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fac49b03-ca2f-4498-8550-824a90b8d68c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.201Z","lastModified":"2026-12-20T06:50:35.201Z","location":"http://127.0.0.1:37045/scim/v2/Groups/fac49b03-ca2f-4498-8550-824a90b8d68c"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"62bae1f2-23ad-4c27-8d4c-2fbc3afab593"}]}'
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
      - rfc.read.listed-group
    url: http://127.0.0.1:37045/scim/v2/Groups/fac49b03-ca2f-4498-8550-824a90b8d68c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fac49b03-ca2f-4498-8550-824a90b8d68c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.201Z","lastModified":"2026-12-20T06:50:35.201Z","location":"http://127.0.0.1:37045/scim/v2/Groups/fac49b03-ca2f-4498-8550-824a90b8d68c"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"62bae1f2-23ad-4c27-8d4c-2fbc3afab593"}]}'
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
      - rfc.read.listed-group
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxprkfol-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fac49b03-ca2f-4498-8550-824a90b8d68c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.201Z","lastModified":"2026-12-20T06:50:35.201Z","location":"http://127.0.0.1:37045/scim/v2/Groups/fac49b03-ca2f-4498-8550-824a90b8d68c"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"62bae1f2-23ad-4c27-8d4c-2fbc3afab593"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada listed sp5mcwxaknfpe","emails":[{"primary":true,"type":"work","value":"sp5mcwxaknfpe-ada@example.com"}],"externalId":"sp5mcwxaknfpe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaknfpe-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-user
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eacd1810-6e11-4938-8de3-c222e0778e2b","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.440Z","lastModified":"2026-12-20T06:50:35.440Z","location":"http://127.0.0.1:37045/scim/v2/Users/eacd1810-6e11-4938-8de3-c222e0778e2b"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.read.listed-user
    url: http://127.0.0.1:37045/scim/v2/Users/eacd1810-6e11-4938-8de3-c222e0778e2b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eacd1810-6e11-4938-8de3-c222e0778e2b","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.440Z","lastModified":"2026-12-20T06:50:35.440Z","location":"http://127.0.0.1:37045/scim/v2/Users/eacd1810-6e11-4938-8de3-c222e0778e2b"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.read.listed-user
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxaknfpe-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eacd1810-6e11-4938-8de3-c222e0778e2b","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.440Z","lastModified":"2026-12-20T06:50:35.440Z","location":"http://127.0.0.1:37045/scim/v2/Users/eacd1810-6e11-4938-8de3-c222e0778e2b"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwx4keqtk","emails":[{"primary":true,"type":"work","value":"sp5mcwx4keqtk-first@example.com"}],"externalId":"sp5mcwx4keqtk-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4keqtk-first@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.user
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5fa989e-c5dc-4133-a15f-16700ccab398","externalId":"sp5mcwx4keqtk-first-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.126Z","lastModified":"2026-12-20T06:50:36.126Z","location":"http://127.0.0.1:37045/scim/v2/Users/a5fa989e-c5dc-4133-a15f-16700ccab398"},"userName":"sp5mcwx4keqtk-first@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-first@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwx4keqtk","emails":[{"primary":true,"type":"work","value":"sp5mcwx4keqtk-second@example.com"}],"externalId":"sp5mcwx4keqtk-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4keqtk-second@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.user
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e98f699-e387-41d9-977b-deed7079e18b","externalId":"sp5mcwx4keqtk-second-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.137Z","lastModified":"2026-12-20T06:50:36.137Z","location":"http://127.0.0.1:37045/scim/v2/Users/5e98f699-e387-41d9-977b-deed7079e18b"},"userName":"sp5mcwx4keqtk-second@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-second@example.com","type":"work","primary":true}]}'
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
      - rfc.read.user
    url: http://127.0.0.1:37045/scim/v2/Users/a5fa989e-c5dc-4133-a15f-16700ccab398
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5fa989e-c5dc-4133-a15f-16700ccab398","externalId":"sp5mcwx4keqtk-first-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.126Z","lastModified":"2026-12-20T06:50:36.126Z","location":"http://127.0.0.1:37045/scim/v2/Users/a5fa989e-c5dc-4133-a15f-16700ccab398"},"userName":"sp5mcwx4keqtk-first@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-first@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
