---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtlijtf","emails":[{"primary":true,"type":"work","value":"sp5mcwxtlijtf-ada.mail@example.com"}],"externalId":"sp5mcwxtlijtf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtlijtf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.attributes
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c4d6140-9cba-40ba-adcd-ac6f51418275","externalId":"sp5mcwxtlijtf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.540Z","lastModified":"2026-12-24T20:43:38.540Z","location":"http://127.0.0.1:37625/scim/v2/Users/5c4d6140-9cba-40ba-adcd-ac6f51418275"},"userName":"sp5mcwxtlijtf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlijtf","active":true,"emails":[{"value":"sp5mcwxtlijtf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"attributes":["userName","name.givenName"],"filter":"userName eq \"sp5mcwxtlijtf-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.attributes
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"5c4d6140-9cba-40ba-adcd-ac6f51418275","userName":"sp5mcwxtlijtf-ada@example.com","name":{"givenName":"Ada"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1pbdrq","emails":[{"primary":true,"type":"work","value":"sp5mcwx1pbdrq-ada.mail@example.com"}],"externalId":"sp5mcwx1pbdrq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1pbdrq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.excluded-attributes
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55e1c0cc-9599-43d7-a634-144f1752b23d","externalId":"sp5mcwx1pbdrq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.729Z","lastModified":"2026-12-24T20:43:40.729Z","location":"http://127.0.0.1:37625/scim/v2/Users/55e1c0cc-9599-43d7-a634-144f1752b23d"},"userName":"sp5mcwx1pbdrq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1pbdrq","active":true,"emails":[{"value":"sp5mcwx1pbdrq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"excludedAttributes":["emails","id"],"filter":"userName eq \"sp5mcwx1pbdrq-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.excluded-attributes
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55e1c0cc-9599-43d7-a634-144f1752b23d","externalId":"sp5mcwx1pbdrq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.729Z","lastModified":"2026-12-24T20:43:40.729Z","location":"http://127.0.0.1:37625/scim/v2/Users/55e1c0cc-9599-43d7-a634-144f1752b23d"},"userName":"sp5mcwx1pbdrq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1pbdrq","active":true}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxk1xfvm","emails":[{"primary":true,"type":"work","value":"sp5mcwxk1xfvm-ada.mail@example.com"}],"externalId":"sp5mcwxk1xfvm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk1xfvm-ada+it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.filter-is-not-decoded
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4dcc10fb-bff6-4ec8-90d0-4d31523a77db","externalId":"sp5mcwxk1xfvm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.530Z","lastModified":"2026-12-24T20:43:38.530Z","location":"http://127.0.0.1:37625/scim/v2/Users/4dcc10fb-bff6-4ec8-90d0-4d31523a77db"},"userName":"sp5mcwxk1xfvm-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxk1xfvm","active":true,"emails":[{"value":"sp5mcwxk1xfvm-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxk1xfvm-ada+it@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.filter-is-not-decoded
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4dcc10fb-bff6-4ec8-90d0-4d31523a77db","externalId":"sp5mcwxk1xfvm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.530Z","lastModified":"2026-12-24T20:43:38.530Z","location":"http://127.0.0.1:37625/scim/v2/Users/4dcc10fb-bff6-4ec8-90d0-4d31523a77db"},"userName":"sp5mcwxk1xfvm-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxk1xfvm","active":true,"emails":[{"value":"sp5mcwxk1xfvm-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxdivysy-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6a674cf4-77ec-4c13-8d80-399e289c8316","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.709Z","lastModified":"2026-12-24T20:43:40.709Z","location":"http://127.0.0.1:37625/scim/v2/Groups/6a674cf4-77ec-4c13-8d80-399e289c8316"},"displayName":"sp5mcwxdivysy-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxdivysy-other","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2b0db4ef-c497-4fc0-bb0f-a35465410aec","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.712Z","lastModified":"2026-12-24T20:43:40.712Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2b0db4ef-c497-4fc0-bb0f-a35465410aec"},"displayName":"sp5mcwxdivysy-other"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"displayName eq \"sp5mcwxdivysy-one\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:37625/scim/v2/Groups/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6a674cf4-77ec-4c13-8d80-399e289c8316","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.709Z","lastModified":"2026-12-24T20:43:40.709Z","location":"http://127.0.0.1:37625/scim/v2/Groups/6a674cf4-77ec-4c13-8d80-399e289c8316"},"displayName":"sp5mcwxdivysy-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxi2d30a@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.invalid-filter
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"count":1,"filter":"userName zz \"sp5mcwxi2d30a\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.invalid-filter
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token ''zz \"sp5mcwxi2d30a\"'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxs47pjf","emails":[{"primary":true,"type":"work","value":"sp5mcwxs47pjf-ada.mail@example.com"}],"externalId":"sp5mcwxs47pjf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs47pjf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16aea69d-552f-4e3a-9632-9ac3f18583a0","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.997Z","lastModified":"2026-12-24T20:43:35.997Z","location":"http://127.0.0.1:37625/scim/v2/Users/16aea69d-552f-4e3a-9632-9ac3f18583a0"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxs47pjf-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16aea69d-552f-4e3a-9632-9ac3f18583a0","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.997Z","lastModified":"2026-12-24T20:43:35.997Z","location":"http://127.0.0.1:37625/scim/v2/Users/16aea69d-552f-4e3a-9632-9ac3f18583a0"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16aea69d-552f-4e3a-9632-9ac3f18583a0","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.997Z","lastModified":"2026-12-24T20:43:35.997Z","location":"http://127.0.0.1:37625/scim/v2/Users/16aea69d-552f-4e3a-9632-9ac3f18583a0"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1ja69m","emails":[{"primary":true,"type":"work","value":"sp5mcwx1ja69m-ada.mail@example.com"}],"externalId":"sp5mcwx1ja69m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1ja69m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55d54478-1088-47a7-9ccf-5ba4b7591a11","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.197Z","lastModified":"2026-12-24T20:43:42.197Z","location":"http://127.0.0.1:37625/scim/v2/Users/55d54478-1088-47a7-9ccf-5ba4b7591a11"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx1ja69m","emails":[{"primary":true,"type":"work","value":"sp5mcwx1ja69m-ben.mail@example.com"}],"externalId":"sp5mcwx1ja69m-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1ja69m-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03dba39e-a8a2-4c94-b03c-b2c936b9fcd5","externalId":"sp5mcwx1ja69m-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.199Z","lastModified":"2026-12-24T20:43:42.199Z","location":"http://127.0.0.1:37625/scim/v2/Users/03dba39e-a8a2-4c94-b03c-b2c936b9fcd5"},"userName":"sp5mcwx1ja69m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"count":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"startIndex":1}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55d54478-1088-47a7-9ccf-5ba4b7591a11","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.197Z","lastModified":"2026-12-24T20:43:42.197Z","location":"http://127.0.0.1:37625/scim/v2/Users/55d54478-1088-47a7-9ccf-5ba4b7591a11"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"count":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"startIndex":2}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03dba39e-a8a2-4c94-b03c-b2c936b9fcd5","externalId":"sp5mcwx1ja69m-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.199Z","lastModified":"2026-12-24T20:43:42.199Z","location":"http://127.0.0.1:37625/scim/v2/Users/03dba39e-a8a2-4c94-b03c-b2c936b9fcd5"},"userName":"sp5mcwx1ja69m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":2,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-cy.mail@example.com"}],"externalId":"sp5mcwx09tknk-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a329e9f9-98cd-4c10-9637-c4e053201562","externalId":"sp5mcwx09tknk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.648Z","lastModified":"2026-12-24T20:43:37.648Z","location":"http://127.0.0.1:37625/scim/v2/Users/a329e9f9-98cd-4c10-9637-c4e053201562"},"userName":"sp5mcwx09tknk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-eve.mail@example.com"}],"externalId":"sp5mcwx09tknk-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-eve@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"727140ed-56f3-4441-8ca4-05a7c80c108b","externalId":"sp5mcwx09tknk-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.660Z","lastModified":"2026-12-24T20:43:37.660Z","location":"http://127.0.0.1:37625/scim/v2/Users/727140ed-56f3-4441-8ca4-05a7c80c108b"},"userName":"sp5mcwx09tknk-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-ada.mail@example.com"}],"externalId":"sp5mcwx09tknk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78f61531-3533-40f2-bb5d-471b37268edd","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.664Z","lastModified":"2026-12-24T20:43:37.664Z","location":"http://127.0.0.1:37625/scim/v2/Users/78f61531-3533-40f2-bb5d-471b37268edd"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-dee.mail@example.com"}],"externalId":"sp5mcwx09tknk-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"218a294e-6144-4cc8-b6da-a875cf63b407","externalId":"sp5mcwx09tknk-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.666Z","lastModified":"2026-12-24T20:43:37.666Z","location":"http://127.0.0.1:37625/scim/v2/Users/218a294e-6144-4cc8-b6da-a875cf63b407"},"userName":"sp5mcwx09tknk-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-ben.mail@example.com"}],"externalId":"sp5mcwx09tknk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e16643a-1cc7-4f8f-9ac8-fe7d8e6ba468","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.670Z","lastModified":"2026-12-24T20:43:37.670Z","location":"http://127.0.0.1:37625/scim/v2/Users/9e16643a-1cc7-4f8f-9ac8-fe7d8e6ba468"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName sw \"sp5mcwx09tknk\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"sortBy":"userName","sortOrder":"ascending"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78f61531-3533-40f2-bb5d-471b37268edd","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.664Z","lastModified":"2026-12-24T20:43:37.664Z","location":"http://127.0.0.1:37625/scim/v2/Users/78f61531-3533-40f2-bb5d-471b37268edd"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e16643a-1cc7-4f8f-9ac8-fe7d8e6ba468","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.670Z","lastModified":"2026-12-24T20:43:37.670Z","location":"http://127.0.0.1:37625/scim/v2/Users/9e16643a-1cc7-4f8f-9ac8-fe7d8e6ba468"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a329e9f9-98cd-4c10-9637-c4e053201562","externalId":"sp5mcwx09tknk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.648Z","lastModified":"2026-12-24T20:43:37.648Z","location":"http://127.0.0.1:37625/scim/v2/Users/a329e9f9-98cd-4c10-9637-c4e053201562"},"userName":"sp5mcwx09tknk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"218a294e-6144-4cc8-b6da-a875cf63b407","externalId":"sp5mcwx09tknk-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.666Z","lastModified":"2026-12-24T20:43:37.666Z","location":"http://127.0.0.1:37625/scim/v2/Users/218a294e-6144-4cc8-b6da-a875cf63b407"},"userName":"sp5mcwx09tknk-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"727140ed-56f3-4441-8ca4-05a7c80c108b","externalId":"sp5mcwx09tknk-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.660Z","lastModified":"2026-12-24T20:43:37.660Z","location":"http://127.0.0.1:37625/scim/v2/Users/727140ed-56f3-4441-8ca4-05a7c80c108b"},"userName":"sp5mcwx09tknk-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-eve.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"filter":"userName sw \"sp5mcwx09tknk\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"sortBy":"userName","sortOrder":"descending"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"727140ed-56f3-4441-8ca4-05a7c80c108b","externalId":"sp5mcwx09tknk-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.660Z","lastModified":"2026-12-24T20:43:37.660Z","location":"http://127.0.0.1:37625/scim/v2/Users/727140ed-56f3-4441-8ca4-05a7c80c108b"},"userName":"sp5mcwx09tknk-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"218a294e-6144-4cc8-b6da-a875cf63b407","externalId":"sp5mcwx09tknk-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.666Z","lastModified":"2026-12-24T20:43:37.666Z","location":"http://127.0.0.1:37625/scim/v2/Users/218a294e-6144-4cc8-b6da-a875cf63b407"},"userName":"sp5mcwx09tknk-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a329e9f9-98cd-4c10-9637-c4e053201562","externalId":"sp5mcwx09tknk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.648Z","lastModified":"2026-12-24T20:43:37.648Z","location":"http://127.0.0.1:37625/scim/v2/Users/a329e9f9-98cd-4c10-9637-c4e053201562"},"userName":"sp5mcwx09tknk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e16643a-1cc7-4f8f-9ac8-fe7d8e6ba468","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.670Z","lastModified":"2026-12-24T20:43:37.670Z","location":"http://127.0.0.1:37625/scim/v2/Users/9e16643a-1cc7-4f8f-9ac8-fe7d8e6ba468"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78f61531-3533-40f2-bb5d-471b37268edd","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.664Z","lastModified":"2026-12-24T20:43:37.664Z","location":"http://127.0.0.1:37625/scim/v2/Users/78f61531-3533-40f2-bb5d-471b37268edd"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxhtwiod","emails":[{"primary":true,"type":"work","value":"sp5mcwxhtwiod-one.mail@example.com"}],"externalId":"sp5mcwxhtwiod-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhtwiod-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"222cf97e-ee1b-4040-894c-ca36701edf1f","externalId":"sp5mcwxhtwiod-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.690Z","lastModified":"2026-12-24T20:43:40.690Z","location":"http://127.0.0.1:37625/scim/v2/Users/222cf97e-ee1b-4040-894c-ca36701edf1f"},"userName":"sp5mcwxhtwiod-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-one.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Other Quill sp5mcwxhtwiod","emails":[{"primary":true,"type":"work","value":"sp5mcwxhtwiod-other.mail@example.com"}],"externalId":"sp5mcwxhtwiod-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhtwiod-other@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a6679be4-4848-43ca-9296-5fec5a448f68","externalId":"sp5mcwxhtwiod-other-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.694Z","lastModified":"2026-12-24T20:43:40.694Z","location":"http://127.0.0.1:37625/scim/v2/Users/a6679be4-4848-43ca-9296-5fec5a448f68"},"userName":"sp5mcwxhtwiod-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-other.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxhtwiod-one@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"222cf97e-ee1b-4040-894c-ca36701edf1f","externalId":"sp5mcwxhtwiod-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.690Z","lastModified":"2026-12-24T20:43:40.690Z","location":"http://127.0.0.1:37625/scim/v2/Users/222cf97e-ee1b-4040-894c-ca36701edf1f"},"userName":"sp5mcwxhtwiod-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
