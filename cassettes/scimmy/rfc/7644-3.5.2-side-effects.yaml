---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpbpt0a","emails":[{"primary":true,"type":"work","value":"sp5mcwxpbpt0a-ada@example.com"}],"externalId":"sp5mcwxpbpt0a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpbpt0a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16b466e5-ae74-4740-9891-e5486161efb9","externalId":"sp5mcwxpbpt0a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.260Z","lastModified":"2026-12-20T06:34:40.260Z","location":"http://127.0.0.1:38319/scim/v2/Users/16b466e5-ae74-4740-9891-e5486161efb9"},"userName":"sp5mcwxpbpt0a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpbpt0a","active":true,"emails":[{"value":"sp5mcwxpbpt0a-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"16b466e5-ae74-4740-9891-e5486161efb9"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0959122b-1fd8-4843-a8a0-aef26cd2588f","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.346Z","lastModified":"2026-12-20T06:34:40.346Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0959122b-1fd8-4843-a8a0-aef26cd2588f"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"16b466e5-ae74-4740-9891-e5486161efb9"}]}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:38319/scim/v2/Groups/0959122b-1fd8-4843-a8a0-aef26cd2588f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0959122b-1fd8-4843-a8a0-aef26cd2588f","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.346Z","lastModified":"2026-12-20T06:34:40.346Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0959122b-1fd8-4843-a8a0-aef26cd2588f"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"16b466e5-ae74-4740-9891-e5486161efb9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpbpt0a-ops","externalId":"sp5mcwxpbpt0a-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"655679ff-1411-459c-8935-18390a4d184c","externalId":"sp5mcwxpbpt0a-ops","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.420Z","lastModified":"2026-12-20T06:34:40.420Z","location":"http://127.0.0.1:38319/scim/v2/Groups/655679ff-1411-459c-8935-18390a4d184c"},"displayName":"sp5mcwxpbpt0a-ops"}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:38319/scim/v2/Groups/655679ff-1411-459c-8935-18390a4d184c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"655679ff-1411-459c-8935-18390a4d184c","externalId":"sp5mcwxpbpt0a-ops","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.420Z","lastModified":"2026-12-20T06:34:40.420Z","location":"http://127.0.0.1:38319/scim/v2/Groups/655679ff-1411-459c-8935-18390a4d184c"},"displayName":"sp5mcwxpbpt0a-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"16b466e5-ae74-4740-9891-e5486161efb9"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:38319/scim/v2/Groups/655679ff-1411-459c-8935-18390a4d184c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"655679ff-1411-459c-8935-18390a4d184c","externalId":"sp5mcwxpbpt0a-ops","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.420Z","lastModified":"2026-12-20T06:34:40.467Z","location":"http://127.0.0.1:38319/scim/v2/Groups/655679ff-1411-459c-8935-18390a4d184c"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"16b466e5-ae74-4740-9891-e5486161efb9"}]}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:38319/scim/v2/Groups/0959122b-1fd8-4843-a8a0-aef26cd2588f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0959122b-1fd8-4843-a8a0-aef26cd2588f","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.346Z","lastModified":"2026-12-20T06:34:40.346Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0959122b-1fd8-4843-a8a0-aef26cd2588f"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"16b466e5-ae74-4740-9891-e5486161efb9"}]}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:38319/scim/v2/Groups/655679ff-1411-459c-8935-18390a4d184c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"655679ff-1411-459c-8935-18390a4d184c","externalId":"sp5mcwxpbpt0a-ops","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.420Z","lastModified":"2026-12-20T06:34:40.467Z","location":"http://127.0.0.1:38319/scim/v2/Groups/655679ff-1411-459c-8935-18390a4d184c"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"16b466e5-ae74-4740-9891-e5486161efb9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa06yxp","emails":[{"primary":true,"type":"work","value":"sp5mcwxa06yxp-ada@example.com"}],"externalId":"sp5mcwxa06yxp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa06yxp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.created-stays
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.883Z","lastModified":"2026-12-20T06:34:41.883Z","location":"http://127.0.0.1:38319/scim/v2/Users/f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.created-stays
    url: http://127.0.0.1:38319/scim/v2/Users/f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.883Z","lastModified":"2026-12-20T06:34:41.883Z","location":"http://127.0.0.1:38319/scim/v2/Users/f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxa06yxp"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.created-stays
    url: http://127.0.0.1:38319/scim/v2/Users/f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.883Z","lastModified":"2026-12-20T06:34:42.047Z","location":"http://127.0.0.1:38319/scim/v2/Users/f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.created-stays
    url: http://127.0.0.1:38319/scim/v2/Users/f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.883Z","lastModified":"2026-12-20T06:34:42.047Z","location":"http://127.0.0.1:38319/scim/v2/Users/f8ce5cc3-a52e-4ff7-9b62-b81f9c042ff5"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjgcp20","emails":[{"primary":true,"type":"work","value":"sp5mcwxjgcp20-ada@example.com"}],"externalId":"sp5mcwxjgcp20-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjgcp20-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6bfb14b9-c622-4930-aec5-59eb3385ea71","externalId":"sp5mcwxjgcp20-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.905Z","lastModified":"2026-12-20T06:34:41.905Z","location":"http://127.0.0.1:38319/scim/v2/Users/6bfb14b9-c622-4930-aec5-59eb3385ea71"},"userName":"sp5mcwxjgcp20-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgcp20","active":true,"emails":[{"value":"sp5mcwxjgcp20-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"6bfb14b9-c622-4930-aec5-59eb3385ea71"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4f4a5b9a-3591-456b-b890-ea585a2930be","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.021Z","lastModified":"2026-12-20T06:34:42.021Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4f4a5b9a-3591-456b-b890-ea585a2930be"},"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"6bfb14b9-c622-4930-aec5-59eb3385ea71"}]}'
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
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:38319/scim/v2/Groups/4f4a5b9a-3591-456b-b890-ea585a2930be
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4f4a5b9a-3591-456b-b890-ea585a2930be","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.021Z","lastModified":"2026-12-20T06:34:42.021Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4f4a5b9a-3591-456b-b890-ea585a2930be"},"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"6bfb14b9-c622-4930-aec5-59eb3385ea71"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxjgcp20-support"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:38319/scim/v2/Groups/4f4a5b9a-3591-456b-b890-ea585a2930be?excludedAttributes=members
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4f4a5b9a-3591-456b-b890-ea585a2930be","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.021Z","lastModified":"2026-12-20T06:34:42.065Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4f4a5b9a-3591-456b-b890-ea585a2930be"},"displayName":"sp5mcwxjgcp20-support"}'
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
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:38319/scim/v2/Groups/4f4a5b9a-3591-456b-b890-ea585a2930be
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4f4a5b9a-3591-456b-b890-ea585a2930be","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.021Z","lastModified":"2026-12-20T06:34:42.065Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4f4a5b9a-3591-456b-b890-ea585a2930be"},"displayName":"sp5mcwxjgcp20-support"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"}],"displayName":"Ada
      Quill sp5mcwx1bw73o","emails":[{"primary":true,"type":"work","value":"sp5mcwx1bw73o-ada@example.com"}],"externalId":"sp5mcwx1bw73o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1bw73o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ad2bdbe-1648-4d74-a999-6835388cea36","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.040Z","lastModified":"2026-12-20T06:34:45.040Z","location":"http://127.0.0.1:38319/scim/v2/Users/7ad2bdbe-1648-4d74-a999-6835388cea36"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:38319/scim/v2/Users/7ad2bdbe-1648-4d74-a999-6835388cea36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ad2bdbe-1648-4d74-a999-6835388cea36","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.040Z","lastModified":"2026-12-20T06:34:45.040Z","location":"http://127.0.0.1:38319/scim/v2/Users/7ad2bdbe-1648-4d74-a999-6835388cea36"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwx1bw73o"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:38319/scim/v2/Users/7ad2bdbe-1648-4d74-a999-6835388cea36
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ad2bdbe-1648-4d74-a999-6835388cea36","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.040Z","lastModified":"2026-12-20T06:34:45.229Z","location":"http://127.0.0.1:38319/scim/v2/Users/7ad2bdbe-1648-4d74-a999-6835388cea36"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:38319/scim/v2/Users/7ad2bdbe-1648-4d74-a999-6835388cea36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ad2bdbe-1648-4d74-a999-6835388cea36","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.040Z","lastModified":"2026-12-20T06:34:45.229Z","location":"http://127.0.0.1:38319/scim/v2/Users/7ad2bdbe-1648-4d74-a999-6835388cea36"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6lyszh","emails":[{"primary":true,"type":"work","value":"sp5mcwx6lyszh-ada@example.com"}],"externalId":"sp5mcwx6lyszh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6lyszh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc119036-ad04-4012-8a22-15d9f95924c6","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.405Z","lastModified":"2026-12-20T06:34:39.405Z","location":"http://127.0.0.1:38319/scim/v2/Users/cc119036-ad04-4012-8a22-15d9f95924c6"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lyszh","active":true,"emails":[{"value":"sp5mcwx6lyszh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"cc119036-ad04-4012-8a22-15d9f95924c6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"269d2e0d-a928-4a1d-9e63-46123273259e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.478Z","lastModified":"2026-12-20T06:34:39.478Z","location":"http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"cc119036-ad04-4012-8a22-15d9f95924c6"}]}'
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
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"269d2e0d-a928-4a1d-9e63-46123273259e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.478Z","lastModified":"2026-12-20T06:34:39.478Z","location":"http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"cc119036-ad04-4012-8a22-15d9f95924c6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"cc119036-ad04-4012-8a22-15d9f95924c6"}]},{"op":"remove","path":"members[value
      eq \"cc119036-ad04-4012-8a22-15d9f95924c6\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"269d2e0d-a928-4a1d-9e63-46123273259e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.478Z","lastModified":"2026-12-20T06:34:39.547Z","location":"http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e"},"displayName":"sp5mcwx6lyszh-ops"}'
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
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"269d2e0d-a928-4a1d-9e63-46123273259e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.478Z","lastModified":"2026-12-20T06:34:39.547Z","location":"http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e"},"displayName":"sp5mcwx6lyszh-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"cc119036-ad04-4012-8a22-15d9f95924c6"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"269d2e0d-a928-4a1d-9e63-46123273259e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.478Z","lastModified":"2026-12-20T06:34:39.625Z","location":"http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"cc119036-ad04-4012-8a22-15d9f95924c6"}]}'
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
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"269d2e0d-a928-4a1d-9e63-46123273259e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.478Z","lastModified":"2026-12-20T06:34:39.625Z","location":"http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"cc119036-ad04-4012-8a22-15d9f95924c6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaq3u71","emails":[{"primary":true,"type":"work","value":"sp5mcwxaq3u71-ada@example.com"}],"externalId":"sp5mcwxaq3u71-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaq3u71-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.own-name-in-other-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a862660f-1029-48d2-943e-cf843c008f7a","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.509Z","lastModified":"2026-12-20T06:34:47.509Z","location":"http://127.0.0.1:38319/scim/v2/Users/a862660f-1029-48d2-943e-cf843c008f7a"},"userName":"sp5mcwxaq3u71-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.own-name-in-other-case
    url: http://127.0.0.1:38319/scim/v2/Users/a862660f-1029-48d2-943e-cf843c008f7a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a862660f-1029-48d2-943e-cf843c008f7a","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.509Z","lastModified":"2026-12-20T06:34:47.509Z","location":"http://127.0.0.1:38319/scim/v2/Users/a862660f-1029-48d2-943e-cf843c008f7a"},"userName":"sp5mcwxaq3u71-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.own-name-in-other-case
    url: http://127.0.0.1:38319/scim/v2/Users/a862660f-1029-48d2-943e-cf843c008f7a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a862660f-1029-48d2-943e-cf843c008f7a","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.509Z","lastModified":"2026-12-20T06:34:47.602Z","location":"http://127.0.0.1:38319/scim/v2/Users/a862660f-1029-48d2-943e-cf843c008f7a"},"userName":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxytju34","emails":[{"primary":true,"type":"work","value":"sp5mcwxytju34-ada@example.com"}],"externalId":"sp5mcwxytju34-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxytju34-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae410ffb-1fec-458c-9989-5e855cc7ce69","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.939Z","lastModified":"2026-12-20T06:34:40.939Z","location":"http://127.0.0.1:38319/scim/v2/Users/ae410ffb-1fec-458c-9989-5e855cc7ce69"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytju34","active":true,"emails":[{"value":"sp5mcwxytju34-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:38319/scim/v2/Users/ae410ffb-1fec-458c-9989-5e855cc7ce69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae410ffb-1fec-458c-9989-5e855cc7ce69","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.939Z","lastModified":"2026-12-20T06:34:40.939Z","location":"http://127.0.0.1:38319/scim/v2/Users/ae410ffb-1fec-458c-9989-5e855cc7ce69"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytju34","active":true,"emails":[{"value":"sp5mcwxytju34-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"password","value":"REDACTED"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:38319/scim/v2/Users/ae410ffb-1fec-458c-9989-5e855cc7ce69
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"count":1,"filter":"userName eq \"sp5mcwxytju34-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae410ffb-1fec-458c-9989-5e855cc7ce69","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.939Z","lastModified":"2026-12-20T06:34:40.993Z","location":"http://127.0.0.1:38319/scim/v2/Users/ae410ffb-1fec-458c-9989-5e855cc7ce69"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytju34","active":true,"emails":[{"value":"sp5mcwxytju34-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxodxjbs","emails":[{"primary":true,"type":"work","value":"sp5mcwxodxjbs-ada@example.com"}],"externalId":"sp5mcwxodxjbs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwxodxjbs-71"},"userName":"sp5mcwxodxjbs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"abebbe50-d56a-4b97-a5d0-7a95310c2757","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.031Z","lastModified":"2026-12-20T06:34:45.031Z","location":"http://127.0.0.1:38319/scim/v2/Users/abebbe50-d56a-4b97-a5d0-7a95310c2757"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71","department":"tours"}}'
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
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:38319/scim/v2/Users/abebbe50-d56a-4b97-a5d0-7a95310c2757
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"abebbe50-d56a-4b97-a5d0-7a95310c2757","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.031Z","lastModified":"2026-12-20T06:34:45.031Z","location":"http://127.0.0.1:38319/scim/v2/Users/abebbe50-d56a-4b97-a5d0-7a95310c2757"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71","department":"tours"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:department"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:38319/scim/v2/Users/abebbe50-d56a-4b97-a5d0-7a95310c2757
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"abebbe50-d56a-4b97-a5d0-7a95310c2757","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.031Z","lastModified":"2026-12-20T06:34:45.137Z","location":"http://127.0.0.1:38319/scim/v2/Users/abebbe50-d56a-4b97-a5d0-7a95310c2757"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71"}}'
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
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:38319/scim/v2/Users/abebbe50-d56a-4b97-a5d0-7a95310c2757
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"abebbe50-d56a-4b97-a5d0-7a95310c2757","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.031Z","lastModified":"2026-12-20T06:34:45.137Z","location":"http://127.0.0.1:38319/scim/v2/Users/abebbe50-d56a-4b97-a5d0-7a95310c2757"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqe9q0s","emails":[{"primary":true,"type":"work","value":"sp5mcwxqe9q0s-ada@example.com"}],"externalId":"sp5mcwxqe9q0s-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqe9q0s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"df2fe4e1-41a7-4768-9a2a-b788699a6e9d","externalId":"sp5mcwxqe9q0s-old","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.881Z","lastModified":"2026-12-20T06:34:41.881Z","location":"http://127.0.0.1:38319/scim/v2/Users/df2fe4e1-41a7-4768-9a2a-b788699a6e9d"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:38319/scim/v2/Users/df2fe4e1-41a7-4768-9a2a-b788699a6e9d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"df2fe4e1-41a7-4768-9a2a-b788699a6e9d","externalId":"sp5mcwxqe9q0s-old","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.881Z","lastModified":"2026-12-20T06:34:41.881Z","location":"http://127.0.0.1:38319/scim/v2/Users/df2fe4e1-41a7-4768-9a2a-b788699a6e9d"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"externalId"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:38319/scim/v2/Users/df2fe4e1-41a7-4768-9a2a-b788699a6e9d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"df2fe4e1-41a7-4768-9a2a-b788699a6e9d","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.881Z","lastModified":"2026-12-20T06:34:41.917Z","location":"http://127.0.0.1:38319/scim/v2/Users/df2fe4e1-41a7-4768-9a2a-b788699a6e9d"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:38319/scim/v2/Users/df2fe4e1-41a7-4768-9a2a-b788699a6e9d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"df2fe4e1-41a7-4768-9a2a-b788699a6e9d","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.881Z","lastModified":"2026-12-20T06:34:41.917Z","location":"http://127.0.0.1:38319/scim/v2/Users/df2fe4e1-41a7-4768-9a2a-b788699a6e9d"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj6axtk","emails":[{"primary":true,"type":"work","value":"sp5mcwxj6axtk-ada@example.com"},{"type":"home","value":"sp5mcwxj6axtk-home@example.com"}],"externalId":"sp5mcwxj6axtk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj6axtk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db29cbde-102e-46ac-a738-79cf9e8b428f","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.526Z","lastModified":"2026-12-20T06:34:47.526Z","location":"http://127.0.0.1:38319/scim/v2/Users/db29cbde-102e-46ac-a738-79cf9e8b428f"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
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
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:38319/scim/v2/Users/db29cbde-102e-46ac-a738-79cf9e8b428f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db29cbde-102e-46ac-a738-79cf9e8b428f","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.526Z","lastModified":"2026-12-20T06:34:47.526Z","location":"http://127.0.0.1:38319/scim/v2/Users/db29cbde-102e-46ac-a738-79cf9e8b428f"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"emails[value
      eq \"sp5mcwxj6axtk-home\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:38319/scim/v2/Users/db29cbde-102e-46ac-a738-79cf9e8b428f
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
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
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:38319/scim/v2/Users/db29cbde-102e-46ac-a738-79cf9e8b428f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db29cbde-102e-46ac-a738-79cf9e8b428f","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.526Z","lastModified":"2026-12-20T06:34:47.622Z","location":"http://127.0.0.1:38319/scim/v2/Users/db29cbde-102e-46ac-a738-79cf9e8b428f"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkgi5xc","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgi5xc-ada@example.com"}],"externalId":"sp5mcwxkgi5xc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgi5xc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ce84bb9-5fce-426a-a7f5-02cb4d64c28e","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.030Z","lastModified":"2026-12-20T06:34:45.030Z","location":"http://127.0.0.1:38319/scim/v2/Users/6ce84bb9-5fce-426a-a7f5-02cb4d64c28e"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkgi5xc","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:38319/scim/v2/Users/6ce84bb9-5fce-426a-a7f5-02cb4d64c28e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ce84bb9-5fce-426a-a7f5-02cb4d64c28e","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.030Z","lastModified":"2026-12-20T06:34:45.030Z","location":"http://127.0.0.1:38319/scim/v2/Users/6ce84bb9-5fce-426a-a7f5-02cb4d64c28e"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkgi5xc","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"false"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:38319/scim/v2/Users/6ce84bb9-5fce-426a-a7f5-02cb4d64c28e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ce84bb9-5fce-426a-a7f5-02cb4d64c28e","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.030Z","lastModified":"2026-12-20T06:34:45.122Z","location":"http://127.0.0.1:38319/scim/v2/Users/6ce84bb9-5fce-426a-a7f5-02cb4d64c28e"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"false","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:38319/scim/v2/Users/6ce84bb9-5fce-426a-a7f5-02cb4d64c28e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ce84bb9-5fce-426a-a7f5-02cb4d64c28e","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.030Z","lastModified":"2026-12-20T06:34:45.122Z","location":"http://127.0.0.1:38319/scim/v2/Users/6ce84bb9-5fce-426a-a7f5-02cb4d64c28e"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"false","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnka18j-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.853Z","lastModified":"2026-12-20T06:34:41.853Z","location":"http://127.0.0.1:38319/scim/v2/Groups/8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00"},"displayName":"sp5mcwxnka18j-old"}'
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
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:38319/scim/v2/Groups/8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.853Z","lastModified":"2026-12-20T06:34:41.853Z","location":"http://127.0.0.1:38319/scim/v2/Groups/8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00"},"displayName":"sp5mcwxnka18j-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxnka18j
      l''équipe r&d + 東京"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:38319/scim/v2/Groups/8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.853Z","lastModified":"2026-12-20T06:34:41.908Z","location":"http://127.0.0.1:38319/scim/v2/Groups/8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00"},"displayName":"sp5mcwxnka18j
      l''équipe r&d + 東京"}'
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
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:38319/scim/v2/Groups/8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.853Z","lastModified":"2026-12-20T06:34:41.908Z","location":"http://127.0.0.1:38319/scim/v2/Groups/8ea6ca1f-fefd-48ba-ad89-6ee3d7b5bb00"},"displayName":"sp5mcwxnka18j
      l''équipe r&d + 東京"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxw4wcmh","emails":[{"primary":true,"type":"work","value":"sp5mcwxw4wcmh-old@example.com"}],"externalId":"sp5mcwxw4wcmh-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw4wcmh-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a3e0f46-9f68-4ab0-aeb3-b15a115dd131","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.832Z","lastModified":"2026-12-20T06:34:41.832Z","location":"http://127.0.0.1:38319/scim/v2/Users/5a3e0f46-9f68-4ab0-aeb3-b15a115dd131"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxw4wcmh","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old@example.com","type":"work","primary":true}]}'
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
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:38319/scim/v2/Users/5a3e0f46-9f68-4ab0-aeb3-b15a115dd131
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a3e0f46-9f68-4ab0-aeb3-b15a115dd131","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.832Z","lastModified":"2026-12-20T06:34:41.832Z","location":"http://127.0.0.1:38319/scim/v2/Users/5a3e0f46-9f68-4ab0-aeb3-b15a115dd131"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxw4wcmh","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxw4wcmh
      l''équipe r&d + 東京"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:38319/scim/v2/Users/5a3e0f46-9f68-4ab0-aeb3-b15a115dd131
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a3e0f46-9f68-4ab0-aeb3-b15a115dd131","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.832Z","lastModified":"2026-12-20T06:34:41.889Z","location":"http://127.0.0.1:38319/scim/v2/Users/5a3e0f46-9f68-4ab0-aeb3-b15a115dd131"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxw4wcmh
      l''équipe r&d + 東京","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old@example.com","type":"work","primary":true}]}'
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
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:38319/scim/v2/Users/5a3e0f46-9f68-4ab0-aeb3-b15a115dd131
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a3e0f46-9f68-4ab0-aeb3-b15a115dd131","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.832Z","lastModified":"2026-12-20T06:34:41.889Z","location":"http://127.0.0.1:38319/scim/v2/Users/5a3e0f46-9f68-4ab0-aeb3-b15a115dd131"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxw4wcmh
      l''équipe r&d + 東京","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
