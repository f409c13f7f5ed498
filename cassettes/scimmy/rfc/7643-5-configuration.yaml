---
version: 1
interactions:
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.discovery.config-urls
    url: http://127.0.0.1:37625/scim/v2/ServiceProviderConfig
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:ServiceProviderConfig"],"meta":{"resourceType":"ServiceProviderConfig","location":"http://127.0.0.1:37625/scim/v2/ServiceProviderConfig"},"patch":{"supported":true},"bulk":{"supported":true,"maxOperations":1000,"maxPayloadSize":1048576},"filter":{"supported":true,"maxResults":200},"changePassword":{"supported":false},"sort":{"supported":true},"etag":{"supported":false},"authenticationSchemes":[{"type":"oauthbearertoken","name":"OAuth
      Bearer Token","description":"Authentication scheme using the OAuth Bearer Token
      Standard","specUri":"https://datatracker.ietf.org/doc/html/rfc6750"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd1 Quill sp5mcwxkneg0k","emails":[{"primary":true,"type":"work","value":"sp5mcwxkneg0k-crowd1.mail@example.com"}],"externalId":"sp5mcwxkneg0k-crowd1-ext","name":{"familyName":"Quill","givenName":"Crowd1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkneg0k-crowd1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.discovery.max-results
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96f98f19-c715-47a7-a26f-dac3afba739a","externalId":"sp5mcwxkneg0k-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.204Z","lastModified":"2026-12-24T20:43:38.204Z","location":"http://127.0.0.1:37625/scim/v2/Users/96f98f19-c715-47a7-a26f-dac3afba739a"},"userName":"sp5mcwxkneg0k-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd1.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd2 Quill sp5mcwxkneg0k","emails":[{"primary":true,"type":"work","value":"sp5mcwxkneg0k-crowd2.mail@example.com"}],"externalId":"sp5mcwxkneg0k-crowd2-ext","name":{"familyName":"Quill","givenName":"Crowd2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkneg0k-crowd2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.discovery.max-results
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b9c22bb-6ffd-412c-a533-a6722ae0a31e","externalId":"sp5mcwxkneg0k-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.208Z","lastModified":"2026-12-24T20:43:38.208Z","location":"http://127.0.0.1:37625/scim/v2/Users/1b9c22bb-6ffd-412c-a533-a6722ae0a31e"},"userName":"sp5mcwxkneg0k-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd2.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd3 Quill sp5mcwxkneg0k","emails":[{"primary":true,"type":"work","value":"sp5mcwxkneg0k-crowd3.mail@example.com"}],"externalId":"sp5mcwxkneg0k-crowd3-ext","name":{"familyName":"Quill","givenName":"Crowd3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkneg0k-crowd3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.discovery.max-results
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ff3c701-9c50-4c8d-a41b-ac18bb1d986f","externalId":"sp5mcwxkneg0k-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.212Z","lastModified":"2026-12-24T20:43:38.212Z","location":"http://127.0.0.1:37625/scim/v2/Users/2ff3c701-9c50-4c8d-a41b-ac18bb1d986f"},"userName":"sp5mcwxkneg0k-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd3.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.discovery.max-results
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkneg0k%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96f98f19-c715-47a7-a26f-dac3afba739a","externalId":"sp5mcwxkneg0k-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.204Z","lastModified":"2026-12-24T20:43:38.204Z","location":"http://127.0.0.1:37625/scim/v2/Users/96f98f19-c715-47a7-a26f-dac3afba739a"},"userName":"sp5mcwxkneg0k-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd1.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b9c22bb-6ffd-412c-a533-a6722ae0a31e","externalId":"sp5mcwxkneg0k-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.208Z","lastModified":"2026-12-24T20:43:38.208Z","location":"http://127.0.0.1:37625/scim/v2/Users/1b9c22bb-6ffd-412c-a533-a6722ae0a31e"},"userName":"sp5mcwxkneg0k-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd2.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ff3c701-9c50-4c8d-a41b-ac18bb1d986f","externalId":"sp5mcwxkneg0k-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.212Z","lastModified":"2026-12-24T20:43:38.212Z","location":"http://127.0.0.1:37625/scim/v2/Users/2ff3c701-9c50-4c8d-a41b-ac18bb1d986f"},"userName":"sp5mcwxkneg0k-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd3.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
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
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.discovery.public-schemes
    url: http://127.0.0.1:37625/scim/v2/ServiceProviderConfig
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.response.config-schema
    url: http://127.0.0.1:37625/scim/v2/ServiceProviderConfig
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:ServiceProviderConfig"],"meta":{"resourceType":"ServiceProviderConfig","location":"http://127.0.0.1:37625/scim/v2/ServiceProviderConfig"},"patch":{"supported":true},"bulk":{"supported":true,"maxOperations":1000,"maxPayloadSize":1048576},"filter":{"supported":true,"maxResults":200},"changePassword":{"supported":false},"sort":{"supported":true},"etag":{"supported":false},"authenticationSchemes":[{"type":"oauthbearertoken","name":"OAuth
      Bearer Token","description":"Authentication scheme using the OAuth Bearer Token
      Standard","specUri":"https://datatracker.ietf.org/doc/html/rfc6750"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
