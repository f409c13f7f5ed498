---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8zor11","emails":[{"primary":true,"type":"work","value":"sp5mcwx8zor11-ada@example.com"}],"externalId":"sp5mcwx8zor11-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8zor11-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.cursor.advertised
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"530c67ac-9edc-4028-99e3-b0e3a491c863","externalId":"sp5mcwx8zor11-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.043Z","lastModified":"2026-12-20T06:34:41.043Z","location":"http://127.0.0.1:38319/scim/v2/Users/530c67ac-9edc-4028-99e3-b0e3a491c863"},"userName":"sp5mcwx8zor11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8zor11","active":true,"emails":[{"value":"sp5mcwx8zor11-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx8zor11","emails":[{"primary":true,"type":"work","value":"sp5mcwx8zor11-ben@example.com"}],"externalId":"sp5mcwx8zor11-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8zor11-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.cursor.advertised
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"85639b94-efba-4976-b039-d5819aa1074f","externalId":"sp5mcwx8zor11-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.076Z","lastModified":"2026-12-20T06:34:41.076Z","location":"http://127.0.0.1:38319/scim/v2/Users/85639b94-efba-4976-b039-d5819aa1074f"},"userName":"sp5mcwx8zor11-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx8zor11","active":true,"emails":[{"value":"sp5mcwx8zor11-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.cursor.advertised
    url: http://127.0.0.1:38319/scim/v2/Users?cursor=&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e8cb47a-8e65-4bf5-8211-9c24ea437052","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.801Z","lastModified":"2026-12-20T06:34:40.801Z","location":"http://127.0.0.1:38319/scim/v2/Users/9e8cb47a-8e65-4bf5-8211-9c24ea437052"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxjv6fop","active":true,"emails":[{"value":"sp5mcwxjv6fop-one@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":26}'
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
      - rfc.cursor.config
    url: http://127.0.0.1:38319/scim/v2/ServiceProviderConfig
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:ServiceProviderConfig"],"meta":{"resourceType":"ServiceProviderConfig","location":"http://127.0.0.1:38319/scim/v2/ServiceProviderConfig"},"patch":{"supported":true},"bulk":{"supported":true,"maxOperations":1000,"maxPayloadSize":1048576},"filter":{"supported":true,"maxResults":200},"changePassword":{"supported":false},"sort":{"supported":true},"etag":{"supported":false},"authenticationSchemes":[{"type":"oauthbearertoken","name":"OAuth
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
